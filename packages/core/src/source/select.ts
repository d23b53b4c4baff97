/** Which of a source's items are delivered: none twice by `dedupe`, and no more than was asked for. */
import * as Effect from "effect/Effect"
import type { Options } from "../paging/resource.js"
import { Digests } from "./digests.js"
import {
  type Batch,
  type End,
  type Fetching,
  keysUnder,
  pick,
  type Records,
  type Selected,
  type Source,
  type Start
} from "./source.js"

/** What the digests of `dedupe` keys are saved under. */
export const DEDUPE_KEY = "k"

/** The end of a job that read only a part, as it was asked to. */
export const stopped = (reason = "only a part was asked for"): End => ({
  verdict: { kind: "Stopped", reason, doubt: undefined },
  warnings: []
})

/** A source whose first batch is its last. */
export const only = (batch: Batch<Selected>): Source<Selected> => ({
  next: Effect.succeed(batch),
  isReady: true,
  close: Effect.void
})

/** Opens a source, unless an earlier run has finished it, and counts and limits its items. */
export const select = (
  { maxItems = Infinity, maxPages = Infinity }: Pick<Options<never>, "maxItems" | "maxPages">,
  start: Start<Selected>,
  open: (start: Start) => Fetching<Source>
): Fetching<Source<Selected>> => {
  const { saved, saving } = start
  let { items = 0, pages = 0, source: position } = saved?.position ?? {}
  if (saved?.position.finished) {
    const end = { verdict: saved.position.verdict, warnings: [] }
    return Effect.succeed(only({ warnings: [], end }))
  }
  if (Math.min(maxItems, maxPages) === 0) {
    const end = stopped("nothing was asked for")
    const place = { position: { items, pages, finished: true, verdict: end.verdict }, keys: [] }
    return Effect.succeed(only({ warnings: [], end, place }))
  }
  const seen = new Digests(keysUnder(DEDUPE_KEY, saved?.keys))

  const sift = (records: Records, keys: Array<string>): { due: Records; isCut: boolean } => {
    const { digests, raws, page } = records
    const room = pages < maxPages || !records.isNewPage ? maxItems - items : 0
    if (!digests && raws.length <= room) return { due: records, isCut: false }
    const kept: Array<number> = []
    let at = 0
    for (; at < raws.length && kept.length < room; at++) {
      const digest = digests?.[at]
      if (digest !== undefined && !seen.add(digest)) continue
      kept.push(at)
      if (digest !== undefined && saving) keys.push(DEDUPE_KEY + digest)
    }
    const duplicates = page.duplicates + at - kept.length
    return {
      due: pick({ ...records, page: { ...page, duplicates } }, kept),
      isCut: at < raws.length
    }
  }

  const take = (batch: Batch): Batch<Selected> => {
    const keys = [...(batch.place?.keys ?? [])]
    let { due: records, isCut = false } = batch.records ? sift(batch.records, keys) : {}
    let { end } = batch
    items += records?.raws.length ?? 0
    const pagesAfter = pages + (records?.isNewPage ? 1 : 0)
    // What lies beyond the part that was asked for cannot fail it, but a bad item within it can.
    const hasEnough =
      items >= maxItems || (pagesAfter >= maxPages && end?.error?._tag !== "ItemError")
    if (records && hasEnough) {
      end = batch.stop?.(isCut) ?? stopped()
      records = { ...records, page: { ...records.page, hasNext: false } }
    }
    // A new run meets the page again on which the source failed.
    if (!end?.error || !batch.end?.error) pages = pagesAfter
    position = batch.place?.position ?? position
    const finished = end !== undefined && !end.error
    const hasMoved = saving && (records || batch.place || finished)
    const own = finished ? { verdict: end?.verdict } : { source: position }
    const place = hasMoved ? { position: { items, pages, finished, ...own }, keys } : undefined
    return { records, warnings: batch.warnings, place, end, stop: batch.stop }
  }

  const inner = {
    ...start,
    saved: saved && position !== undefined ? { position, keys: saved.keys } : undefined,
    room: () => ({ items: maxItems - items, pages: maxPages - pages })
  }
  return Effect.map(open(inner), (source) => ({
    next: Effect.map(source.next, take),
    get isReady() {
      return source.isReady
    },
    close: source.close
  }))
}
