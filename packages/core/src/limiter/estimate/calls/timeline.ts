/**
 * Costs by time, in a bounded list that answers "how much since?" by binary search.
 */

export interface Timeline {
  /** Ascending. */
  readonly times: ReadonlyArray<number>
  /** The running total of costs at each time. */
  readonly totals: ReadonlyArray<number>
}

export const EMPTY: Timeline = { times: [], totals: [] }

/** How many entries are at or before `time`. */
const rankOf = (times: ReadonlyArray<number>, time: number): number => {
  let low = 0
  let high = times.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((times[middle] as number) <= time) low = middle + 1
    else high = middle
  }
  return low
}

const totalOfFirst = ({ totals }: Timeline, count: number): number =>
  count === 0 ? 0 : (totals[count - 1] as number)

export const total = (timeline: Timeline): number => totalOfFirst(timeline, timeline.totals.length)

export const until = (timeline: Timeline, time: number): number =>
  totalOfFirst(timeline, rankOf(timeline.times, time))

export const after = (timeline: Timeline, time: number): number =>
  total(timeline) - until(timeline, time)

/** The time at which the running total passed `amount`. */
export const passedAt = ({ times, totals }: Timeline, amount: number): number | undefined =>
  times[rankOf(totals, amount)]

const inserted = (list: ReadonlyArray<number>, index: number, value: number): Array<number> => {
  const copy = list.slice()
  copy.splice(index, 0, value)
  return copy
}

export const add = (timeline: Timeline, time: number, cost: number): Timeline => {
  const rank = rankOf(timeline.times, time)
  const isKnown = rank > 0 && timeline.times[rank - 1] === time
  const times = isKnown ? timeline.times : inserted(timeline.times, rank, time)
  const totals = isKnown
    ? timeline.totals.slice()
    : inserted(timeline.totals, rank, totalOfFirst(timeline, rank))
  for (let index = isKnown ? rank - 1 : rank; index < totals.length; index++) {
    totals[index] = (totals[index] as number) + cost
  }
  return { times, totals }
}

/** The share of neighbouring pairs that one thinning considers. More makes it rarer, and coarser. */
const THINNED_SHARE = 0.25

/**
 * Merges the neighbours whose merging moves the least cost the shortest way. What is older than
 * `horizonMs` matters less and less. Costs move only `towards` one side, so a bound stays a bound.
 */
export const thin = (
  timeline: Timeline,
  towards: "earlier" | "later",
  horizonMs: number
): Timeline => {
  const newest = timeline.times.at(-1) ?? 0
  const harms = timeline.times.slice(1).map((time, index) => {
    const moved = towards === "later" ? index : index + 1
    const cost = totalOfFirst(timeline, moved + 1) - totalOfFirst(timeline, moved)
    const movedMs = time - (timeline.times[index] as number)
    return (cost * movedMs) / Math.max(horizonMs, newest - time) ** 3
  })
  const bearable = Float64Array.from(harms).sort()[Math.floor(harms.length * THINNED_SHARE)] ?? 0
  const times: Array<number> = []
  const totals: Array<number> = []
  for (let first = 0; first < timeline.times.length; first++) {
    const last = (harms[first] ?? Number.NaN) <= bearable ? first + 1 : first
    times.push(timeline.times[towards === "later" ? last : first] as number)
    totals.push(timeline.totals[last] as number)
    first = last
  }
  return { times, totals }
}
