/**
 * What the answers point to, in the user's terms.
 */
import { DAY, HOUR, MINUTE, SECOND } from "../millis.js"
import type { Gauge } from "../model.js"
import { writeRate } from "../rateText.js"
import type { Belief } from "../service.js"
import type { Announced } from "./announced/quota.js"
import { type Candidate, has, QUIRKS, rateOf } from "./candidate.js"
import { type Estimate, shareThat } from "./estimate.js"
import type { Inference } from "./inference.js"
import { isRate, rules } from "./meters.js"

interface Rate {
  readonly limit: number
  readonly windowMs: number
}

/** Rates within this factor are taken for the same. */
const ALIKE = 1.1
const SURE = 0.9

/** The number with the fewest digits that is within a few hundredths. */
const rounded = (exact: number): number =>
  [1, 2]
    .map((digits) => Number(exact.toPrecision(digits)))
    .find((round) => Math.abs(round / exact - 1) < 0.03) ?? Math.round(exact)

/** So many in the shortest usual unit that holds a whole number of them. */
const inWholeCalls = (perMs: number): Rate => {
  const rates = [SECOND, MINUTE, HOUR, DAY].map((windowMs) => ({
    limit: rounded(perMs * windowMs),
    windowMs
  }))
  return (
    rates.find(({ limit }) => limit >= 2 && Number.isInteger(limit)) ?? {
      limit: 1,
      windowMs: 1 / perMs
    }
  )
}

const rateUnder = (
  { kind, shortestMs, longestMs, leastCapacity }: Candidate,
  limit = leastCapacity
): Rate => {
  const periodMs = Math.sqrt(shortestMs * longestMs)
  if (kind === "bucket") return inWholeCalls(1 / periodMs)
  return { limit, windowMs: shortestMs === longestMs ? longestMs : rounded(periodMs) }
}

interface Believed extends Belief, Rate {}

const believed = (estimate: Estimate, limit?: number): Believed | undefined => {
  const leader = estimate.candidates.find(isRate)
  if (leader === undefined || shareThat(estimate, isRate) < 0.5) return undefined
  const isAlike = (other: Candidate): boolean =>
    isRate(other) && Math.abs(Math.log(rateOf(other) / rateOf(leader))) < Math.log(ALIKE)
  const pace = rateUnder(leader, limit)
  const rate = writeRate(pace.limit, pace.windowMs)
  const isKindSure = shareThat(estimate, ({ kind }) => kind === leader.kind) > SURE
  const details = [
    isKindSure && ` ${rules[leader.kind].words}`,
    isKindSure && leader.kind === "bucket" && ` of ${leader.leastCapacity}`,
    shareThat(estimate, (one) => has(one, QUIRKS.countsRefused)) > SURE &&
      ", refused requests included"
  ]
  const description = rate + details.filter(Boolean).join("")
  return { ...pace, rate, description, isSure: shareThat(estimate, isAlike) > SURE }
}

/** Before the first fit, the headers are taken at their word, and a first reset for the window. */
const asAnnounced = ({ limit, windowMs, weight, estimate }: Announced): Believed | undefined => {
  const firstResetMs = Math.floor((estimate.notes[0]?.reset?.mostMs ?? 0) / SECOND) * SECOND
  const periodMs = windowMs ?? firstResetMs
  if (!limit || !periodMs || weight !== undefined) return undefined
  const rate = writeRate(limit, periodMs)
  return { limit, windowMs: periodMs, rate, description: rate, isSure: windowMs !== undefined }
}

/** The lowest rate that the answers point to. */
export const beliefOf = ({ announced, hidden }: Inference): Belief | undefined => {
  const [lowest] = [
    ...announced.map((held) => believed(held.estimate, held.limit) ?? asAnnounced(held)),
    ...hidden.limits.map(({ estimate }) => believed(estimate))
  ]
    .filter((belief) => belief !== undefined)
    .sort((a, b) => a.limit / a.windowMs - b.limit / b.windowMs)
  return lowest && { rate: lowest.rate, description: lowest.description, isSure: lowest.isSure }
}

export const announcedGauges = ({ announced }: Inference, now: number): ReadonlyArray<Gauge> =>
  announced.flatMap(({ limit, windowMs, weight, remainder: { remaining, resetFrom, resetAt } }) => {
    if (weight !== undefined) return []
    if (now >= resetAt) return [{ limit, windowMs }]
    return [
      resetFrom === undefined
        ? { limit, windowMs, remaining }
        : { limit, windowMs, remaining, resetInMs: resetAt - now }
    ]
  })

export const learnedGauges = ({ hidden }: Inference): ReadonlyArray<Gauge> =>
  hidden.limits.flatMap(({ estimate }) => {
    const belief = believed(estimate)
    return belief ? [{ limit: belief.limit, windowMs: belief.windowMs }] : []
  })

/** The lowest cap that refusals point to. */
export const learnedConcurrency = ({ hidden }: Inference): number =>
  Math.min(
    ...hidden.limits
      .filter(({ estimate }) => shareThat(estimate, ({ kind }) => kind === "cap") > 0.5)
      .map(({ estimate }) => estimate.candidates[0]?.leastCapacity ?? Infinity)
  )
