/**
 * Items with their children, as a source. A page of parents may take minutes, so it is delivered in
 * slices, as their children come. The place is that of the parents before that page, with a digest
 * of each item that has been delivered since, which a resumed run leaves out.
 */
import * as Effect from "effect/Effect"
import { hash } from "../../paging/hash.js"
import { fingerprint } from "../../paging/job/fingerprint.js"
import type { Options } from "../../paging/resource.js"
import { Digests, digestOf } from "../../source/digests.js"
import { select } from "../../source/select.js"
import {
  type Batch,
  type End,
  type Fetching,
  keysUnder,
  type Recipe,
  type Records,
  type Selected,
  type Services,
  type Source,
  type Start
} from "../../source/source.js"
import type { Child, Composition } from "../composition.js"
import { keyReader } from "../itemKey.js"
import { asTyped, spanOf } from "../ranges/bounds.js"
import type { Span } from "../ranges/formats.js"
import { rangesRecipe } from "../ranges/source.js"
import { Family, type Found } from "./family.js"
import { InOrder } from "./inOrder.js"
import { nest, type Sent } from "./nest.js"
import { type Counts, Report } from "./report.js"

/** Pages of parents that are read ahead. More would spend quota long before they are needed. */
const PARENTS_AHEAD = 4

const PARENT_KEY = "p"
const DELIVERED_KEY = "d"

interface ChildrenPosition {
  /** The bounds of the first run. */
  readonly span: Span
  readonly parents: Selected | undefined
  /** How many of the digests are of items that the parents' position has passed. */
  readonly passed: number
  readonly counts: Counts
}

/** An item of a batch of parents. A batch with none has one entry all the same. */
interface Entry {
  readonly batch: Batch<Selected>
  readonly parent?: Sent & { readonly raw: unknown; readonly digest: string }
  readonly found?: Found
  readonly isFirst: boolean
  readonly isLast: boolean
}

/** Takes a batch apart, less the items that an earlier run delivered, which are in `toSkip`. */
const entriesOf = (
  batch: Batch<Selected>,
  options: Options<never>,
  toSkip: Digests
): Array<Entry> => {
  const { page, raws, texts } = batch.records ?? {}
  const keyOf = keyReader(options)
  const parents = (texts?.() ?? [])
    .map((text, at) => {
      const [raw, value] = [raws?.[at], page?.items[at]]
      return { text, raw, value, digest: digestOf(keyOf(raw, value) ?? text) }
    })
    .filter(({ digest }) => !toSkip.remove(digest))
  if (parents.length === 0) return [{ batch, isFirst: true, isLast: true }]
  const last = parents.length - 1
  return parents.map((parent, at) => ({ batch, parent, isFirst: at === 0, isLast: at === last }))
}

/** Entries of one batch, with their children nested. */
const recordsOf = (slice: ReadonlyArray<Entry>, { page, isNewPage }: Records): Records => {
  const isFirst = slice[0]?.isFirst === true
  const items = slice.flatMap(({ parent, found }) =>
    parent && found ? [nest(parent, found.children)] : []
  )
  return {
    page: {
      ...page,
      items: items.map(({ value }) => value),
      // Children are most of the work, and the parents' pages do not measure it.
      totalPages: undefined,
      hasNext: page.hasNext || !slice.at(-1)?.isLast,
      invalid: isFirst ? page.invalid : [],
      duplicates: isFirst ? page.duplicates : 0
    },
    raws: slice.flatMap(({ parent }) => (parent ? [parent.raw] : [])),
    texts: () => items.map(({ text }) => text),
    isNewPage: isNewPage && isFirst
  }
}

const openChildren = (
  options: Options<never>,
  { children, bounds }: Composition,
  start: Start
): Fetching<Source> =>
  Effect.gen(function* () {
    const { saved, saving, memory } = start as Start<ChildrenPosition>
    const span = saved?.position.span ?? (yield* spanOf(bounds))
    const family = yield* Family.make(options, children, span, memory)
    const report = new Report(children, saved?.position.counts)
    let { parents: parentsAt, passed = 0 } = saved?.position ?? {}
    const earlier = keysUnder(DELIVERED_KEY, saved?.keys)
    const toSkip = new Digests(earlier.slice(passed))
    let delivered = earlier.length

    const parents = yield* rangesRecipe({ ...bounds, ...span }).open(
      // The children use the quota, so ranges need not give up the order for speed.
      {
        ...options,
        ordered: options.ordered ?? true,
        concurrency: Math.min(PARENTS_AHEAD, family.window)
      },
      {
        saving,
        memory,
        saved: parentsAt && { position: parentsAt, keys: keysUnder(PARENT_KEY, saved?.keys) }
      }
    )
    let parentsEnd: End | undefined
    const pull = Effect.suspend(() =>
      parentsEnd === undefined
        ? Effect.map(parents.next, (batch) => {
            parentsEnd = batch.end
            return entriesOf(batch, options, toSkip)
          })
        : Effect.succeed(undefined)
    )
    const fetch = (entry: Entry): Effect.Effect<Entry, End, Services> =>
      entry.parent
        ? Effect.map(family.fetch(entry.parent.raw, entry.batch.records?.page), (found) => ({
            ...entry,
            found
          }))
        : Effect.succeed(entry)
    const bytesOf = ({ found }: Entry): number | undefined => found?.bytes
    const entries = yield* InOrder.make(pull, fetch, { most: family.window, memory, bytesOf })

    const toBatch = (slice: ReadonlyArray<Entry>): Batch<ChildrenPosition> => {
      const { batch, isLast } = slice.at(-1) ?? {}
      if (batch === undefined) return { warnings: [], end: report.conclude(parentsEnd as End) }
      const keys = slice.flatMap(({ parent }) => (parent ? DELIVERED_KEY + parent.digest : []))
      delivered += keys.length
      if (isLast && batch.place) {
        parentsAt = batch.place.position
        for (const key of batch.place.keys) keys.push(PARENT_KEY + key)
        // Ranges bring their pages in another order each run, so a skipped item may lie further on.
        if (toSkip.isEmpty) passed = delivered
      }
      const warnings = [
        ...(slice[0]?.isFirst ? batch.warnings : []),
        ...report.add(slice.flatMap(({ found }) => found?.notes ?? []))
      ]
      const position = { span, parents: parentsAt, passed, counts: report.counts }
      return {
        records: batch.records && recordsOf(slice, batch.records),
        warnings,
        place: saving && { position, keys }
      }
    }
    return {
      next: Effect.match(
        entries.next(({ isLast }) => isLast),
        { onSuccess: toBatch, onFailure: (end) => ({ warnings: [], end }) }
      ),
      get isReady() {
        return entries.isReady
      },
      close: Effect.all([entries.close, parents.close, family.close], { discard: true })
    }
  })

/** What a checkpoint must find unchanged of the children. */
const describe = (children: ReadonlyArray<Child>, version: number): Fetching<unknown> =>
  Effect.forEach(children, ({ name, kind, options, children }) =>
    Effect.all([
      Effect.succeed([name, kind]),
      fingerprint(options, version),
      describe(children, version)
    ])
  )

/** How a resource is read with the children nested in its items. */
export const childrenRecipe = (composition: Composition): Recipe => ({
  identify: (options, version) =>
    Effect.zipWith(
      fingerprint(options, version),
      describe(composition.children, version),
      (list, children) =>
        hash(JSON.stringify(["children", list, [children, asTyped(composition.bounds)]]))
    ),
  // The parents have the `dedupe` and the maximums, so that no child is fetched in vain.
  open: (options, start) => select({}, start, (inner) => openChildren(options, composition, inner))
})
