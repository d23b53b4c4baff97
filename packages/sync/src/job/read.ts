/** Reads the list once, and stores its pages as they come. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { type ApiClient, type PagedResource, type Paginator, Ranges } from "pagepace"
import { ambientBudget, drain } from "pagepace/internal"
import { SyncError } from "../errors.js"
import { throwing } from "../throwing.js"
import { type Item, itemsOf } from "./items.js"
import { type Evidence, newEvidence, notePage, noteRival, startByServer } from "./mark.js"
import { Descent } from "./newestFirst.js"
import type { Plan, Resource } from "./options.js"
import { type ListPause, PendingCheckpoint } from "./pause.js"
import type { Run, StoreError } from "./run.js"
import { storeItems } from "./store.js"

/** The changes to ask for, in ms. */
export interface Bounds {
  /** `undefined` is from the beginning. */
  readonly from: number | undefined
  readonly to: number
}

/** How a read ended. */
export interface Read {
  readonly verdict: PagedResource.Verdict
  readonly evidence: Evidence
  /** Set if it ran out of budget. */
  readonly pause?: ListPause | undefined
}

/** The services that a read needs. */
export type Services = ApiClient.ApiClient | Paginator.Paginator

type Page = PagedResource.Page<unknown>

const PAST_THE_MARK: PagedResource.Verdict = {
  kind: "Complete",
  reason: "the rest is older than the mark",
  doubt: undefined
}

const ADVICE_ON_1970 =
  "{{since}} was 1970, which some servers refuse. Give `from` (--from) a later time, or try another format, such as {{since:date}}."

const within = ({ list, range, newestFirst }: Plan, { from, to }: Bounds): Resource => {
  if (range.since ?? range.until) return Ranges.between(list, { from, to, key: [] })
  if (!newestFirst) return list
  // Pages read ahead of the mark would spend quota for nothing.
  const concurrency = from === undefined ? list.options.concurrency : 1
  return { ...list, options: { ...list.options, ordered: true, concurrency } }
}

/**
 * Reads the changes within `bounds`, or everything if the request cannot ask for less. In a run's
 * later reads every item is a repeat, which then shows nothing.
 */
export const read = (
  run: Run,
  bounds: Bounds,
  { isFirst, earlier }: { readonly isFirst: boolean; readonly earlier?: ListPause | undefined }
): Effect.Effect<Read, StoreError | PagedResource.FetchError, Services> =>
  Effect.gen(function* () {
    const { plan } = run
    const startMs = yield* Clock.currentTimeMillis
    const evidence = earlier?.evidence ?? newEvidence(plan.range.until ? bounds.to : Infinity)
    const descent = plan.newestFirst ? new Descent() : undefined
    let serverStartMs: number | undefined
    let isPastTheMark = false

    /** Tells whether to read on. */
    const storePages = (pages: ReadonlyArray<Page>): Effect.Effect<boolean, StoreError> =>
      Effect.gen(function* () {
        const nowMs = yield* Clock.currentTimeMillis
        serverStartMs ??= startByServer(pages[0] as Page, startMs, nowMs)
        const readStartMs = serverStartMs
        const taken: Array<readonly [Page, ReadonlyArray<Item>]> = []
        const takeApart = throwing(SyncError, () => {
          for (const page of pages) {
            plan.onPage?.(page)
            const items = itemsOf(page, plan)
            descent?.follow(page, items, readStartMs)
            taken.push([page, items])
            isPastTheMark =
              page.hasNext && (descent?.oldestMs ?? Infinity) < (bounds.from ?? -Infinity)
            if (isPastTheMark) return
          }
        })
        // The pages before a bad one are stored all the same.
        const outcome = yield* Effect.exit(takeApart)
        const lists = taken.map(([, items]) => items)
        const rivals = yield* storeItems(run, lists, evidence.items === 0)
        for (const [at, [page, items]] of taken.entries()) {
          notePage(evidence, page, items, readStartMs)
          if (isFirst) for (const rival of rivals[at] ?? []) noteRival(evidence, page, rival)
        }
        yield* outcome
        return !isPastTheMark
      })

    // The verdict and the budget are those of the whole run, children included.
    const list = within(plan, bounds)
    const options = { ...list.options, onVerdict: undefined, maxRequests: undefined }
    const mayPause = isFirst && (earlier ?? (yield* ambientBudget)) !== undefined
    const slot = new PendingCheckpoint(earlier?.checkpoint)
    const own = mayPause ? ({ name: plan.table, slot, saving: "sometimes" } as const) : undefined
    const end = yield* drain({ ...list, options }, storePages, own)
    if (isPastTheMark && descent?.hasShrunk) {
      evidence.doubt = "rows were deleted meanwhile, which can hide others"
    }
    const { verdict, error } = isPastTheMark ? { verdict: PAST_THE_MARK, error: undefined } : end
    if (error) {
      if (verdict) list.options.onVerdict?.(verdict)
      const isFrom1970 = plan.range.since && bounds.from === undefined
      const isRefused = error._tag === "StatusError" && [400, 422].includes(error.status)
      if (isFrom1970 && isRefused && serverStartMs === undefined)
        yield* Effect.logWarning(ADVICE_ON_1970)
      return yield* Effect.fail(error)
    }
    if (verdict === undefined) return yield* Effect.dieMessage("The list ended with no verdict.")
    const isPaused = end.isPaused && !isPastTheMark
    const pause = isPaused ? { bounds, evidence, checkpoint: slot.saved } : undefined
    return { evidence, verdict: { ...verdict, doubt: verdict.doubt ?? evidence.doubt }, pause }
  })
