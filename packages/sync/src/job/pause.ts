/**
 * Where a run that spent its `maxRequests` stopped, so that the next goes on from there: in the
 * list, or among the rows that get their children. It is kept beside the mark, as `place`.
 */
import * as Effect from "effect/Effect"
import type { Checkpoint, PagedResource } from "pagepace"
import { markOf, memoOf, setMemo } from "../tables/catalog.js"
import type { Evidence } from "./mark.js"
import type { Run, StoreError } from "./run.js"

export interface ListPause {
  readonly bounds: { readonly from: number | undefined; readonly to: number }
  /** Of all runs so far, so that the mark goes no further than the start of the first. */
  readonly evidence: Evidence
  readonly checkpoint: Checkpoint.Saved | undefined
}

export interface ChildrenPause {
  /** The last key whose row has its children. */
  readonly after: string
  /** On the list, which is not read again before the children are done. */
  readonly verdict: PagedResource.Verdict
}

export interface Pause {
  readonly list?: ListPause
  readonly children?: ChildrenPause
}

/** A pause holds only while the mark and the user's bounds are what they were. */
const conditionsOf = ({ plan: { range }, entry }: Run): Effect.Effect<string, StoreError> =>
  Effect.map(markOf(entry), (markMs) => JSON.stringify([markMs, range.from, range.to]))

/** JSON has no infinity, which evidence starts with. */
const spell = (_: string, value: unknown): unknown =>
  value === Infinity || value === -Infinity ? { infinity: Math.sign(value) } : value

const unspell = (_: string, value: { readonly infinity?: number } | null): unknown =>
  value?.infinity === undefined ? value : value.infinity * Infinity

/** What the last run left undone, if anything. */
export const loadPause = (run: Run): Effect.Effect<Pause, StoreError> =>
  run.transact(() =>
    Effect.zipWith(memoOf(run.entry, "place"), conditionsOf(run), (json, conditions) => {
      const stored = json === undefined ? undefined : JSON.parse(json, unspell)
      return stored?.conditions === conditions ? stored : {}
    })
  )

/** With no pause, the next run starts from the beginning. */
export const savePause = (run: Run, pause?: Pause): Effect.Effect<unknown, StoreError> =>
  run.transact(() =>
    Effect.flatMap(conditionsOf(run), (conditions) =>
      setMemo(run.entry, "place", pause && JSON.stringify({ ...pause, conditions }, spell))
    )
  )

/** A checkpoint in memory. Only a pause stores it: after a crash, reading pages again is harmless. */
export class PendingCheckpoint implements Checkpoint.Slot {
  #state: unknown
  readonly #keys: Array<string>

  constructor(earlier: Checkpoint.Saved | undefined) {
    this.#state = earlier?.state
    this.#keys = [...(earlier?.keys ?? [])]
  }

  get saved(): Checkpoint.Saved | undefined {
    return this.#state === undefined ? undefined : { state: this.#state, keys: this.#keys }
  }

  readonly save: Checkpoint.Slot["save"] = (state, newKeys) =>
    Effect.sync(() => {
      this.#state = state
      for (const key of newKeys) this.#keys.push(key)
    })
}

/** Whether a read that went on from a pause failed because the server or the request has changed. */
export const isOutdated = (error: StoreError | PagedResource.FetchError): boolean =>
  error._tag === "CheckpointError" ||
  error._tag === "IncompleteError" ||
  error._tag === "ErrorBodyError" ||
  (error._tag === "StatusError" && [400, 404, 410, 422].includes(error.status))
