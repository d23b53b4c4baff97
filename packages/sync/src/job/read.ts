/** Reads the list, and stores its pages as they come. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { type ApiClient, type PagedResource, type Paginator, Ranges } from "pagepace"
import { ambientBudget, drain, textsOf, toRequest, wordsFor } from "pagepace/internal"
import { SyncError } from "../errors.js"
import { throwing } from "../throwing.js"
import { type Onward, onwardFrom } from "./caps.js"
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

/** How to read. */
export interface Manner {
  /** In a run's later reads every item is a repeat, which then shows nothing. */
  readonly isFirst: boolean
  readonly earlier?: ListPause | undefined
  readonly onItems?: (items: ReadonlyArray<Item>) => void
  /** Told how far a capped list has been read, each time that it is read on. */
  readonly onProgress?: (soFar: Read) => Effect.Effect<unknown, Failure, Services>
}

type Failure = StoreError | PagedResource.FetchError

/** The services that a read needs. */
export type Services = ApiClient.ApiClient | Paginator.Paginator

type Page = PagedResource.Page<unknown>

const PAST_THE_MARK: PagedResource.Verdict = {
  kind: "Complete",
  reason: "the rest is older than the mark",
  doubt: undefined
}

const UP_TO_A_CAP: PagedResource.Verdict = { ...PAST_THE_MARK, reason: "the rest is newer" }

const NOT_SHOWN_IN_ORDER =
  "The list was read to its end, not just to the mark: nothing in it shows yet that it is sorted by change, and not in order of creation. An edited item that moves to the front will show it."

const ADVICE_ON_1970 =
  "{{since}} was 1970, which some servers refuse. Give `from` (--from) a later time, or try another format, such as {{since:date}}."

const within = ({ list, range, newestFirst }: Plan, { from, to }: Bounds): Resource => {
  if (range.since ?? range.until) return Ranges.between(list, { from, to, key: [] })
  if (!newestFirst) return list
  // Pages read ahead of the mark would spend quota for nothing.
  const concurrency = from === undefined ? list.options.concurrency : 1
  return { ...list, options: { ...list.options, ordered: true, concurrency } }
}

/** Pages through the request for `bounds`, to its end or to a cap that can be passed. */
const readOnce = (
  run: Run,
  bounds: Bounds,
  evidence: Evidence,
  { isFirst, earlier, onItems }: Manner
): Effect.Effect<Read | Onward, Failure, Services> =>
  Effect.gen(function* () {
    const { plan } = run
    const startMs = yield* Clock.currentTimeMillis
    const requestText = textsOf(toRequest(plan.list.options.request)).join("&")
    const descent = plan.newestFirst ? new Descent(requestText) : undefined
    let hasPassedTheMark = false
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
            onItems?.(items)
            const isOld =
              page.hasNext && (descent?.oldestMs ?? Infinity) < (bounds.from ?? -Infinity)
            hasPassedTheMark ||= isOld
            isPastTheMark = isOld && descent?.isByChange === true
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
    const fetchedApart = wordsFor(plan.children)
    const end = yield* drain({ ...list, options, fetchedApart }, storePages, own)
    const onward = onwardFrom(plan, bounds.from, evidence, end)
    if (onward) return onward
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
    if (hasPassedTheMark && !descent?.isByChange) yield* Effect.logWarning(NOT_SHOWN_IN_ORDER)
    const isPaused = end.isPaused && !isPastTheMark
    const pause = isPaused ? { bounds, evidence, checkpoint: slot.saved } : undefined
    return { evidence, verdict: { ...verdict, doubt: verdict.doubt ?? evidence.doubt }, pause }
  })

/** Reads the changes within `bounds`, or everything if the request cannot ask for less. */
export const read = (
  run: Run,
  bounds: Bounds,
  manner: Manner
): Effect.Effect<Read, Failure, Services> =>
  Effect.gen(function* () {
    const { earlier, onProgress } = manner
    const evidence = earlier?.evidence ?? newEvidence(run.plan.range.until ? bounds.to : Infinity)
    let end = yield* readOnce(run, bounds, evidence, manner)
    while ("doneMs" in end) {
      const { doneMs, from } = end
      const soFar = { verdict: UP_TO_A_CAP, evidence: { ...evidence, latestMs: doneMs } }
      if (onProgress) yield* onProgress(soFar)
      Object.assign(evidence, { rising: [], earliestMs: Infinity })
      end = yield* readOnce(run, { ...bounds, from }, evidence, { ...manner, earlier: undefined })
      if (evidence.earliestMs <= doneMs || ("pause" in end && end.pause)) continue
      const doubt = "read on past a cap, the server did not start where it was asked to"
      return { evidence, verdict: { kind: "Unproven", reason: doubt, doubt } }
    }
    return end
  })
