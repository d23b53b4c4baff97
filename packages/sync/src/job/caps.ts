/**
 * A server may give only so many items for one request. With `{{until}}`, ranges get past that. With
 * `{{since}}` alone, a list that has its oldest change first is read on from near where it was cut.
 */
import { capIn } from "pagepace/internal"
import { type Evidence, RISING, sinceOf } from "./mark.js"
import type { Plan } from "./options.js"

/** Where to read on. */
export interface Onward {
  /** The time up to which all has been read, and of an item that must come again. */
  readonly doneMs: number
  readonly from: number
}

/** `{{since}}` may leave out its own second. */
const SECOND_MS = 1000

/** Gives `undefined` if the read from `fromMs` met no cap, or there is no way past it. */
export const onwardFrom = (
  plan: Plan,
  fromMs: number | undefined,
  { rising = [], earliestMs, doubt }: Evidence,
  end: Omit<Parameters<typeof capIn>[0], "received">
): Onward | undefined => {
  const { range, list } = plan
  const [doneMs = -Infinity] = rising
  const isInOrder = rising.length === RISING && earliestMs < doneMs && doubt === undefined
  if (!range.since || range.until || list.options.shard || !isInOrder) return undefined
  if (!capIn({ ...end, received: end.verdict?.received ?? 0 }, 0, undefined)) return undefined
  const from = [...(range.hasZone ? [] : [sinceOf(doneMs, plan)]), doneMs - SECOND_MS].find(
    (ms) => ms > (fromMs ?? -Infinity)
  )
  return from === undefined ? undefined : { doneMs, from }
}
