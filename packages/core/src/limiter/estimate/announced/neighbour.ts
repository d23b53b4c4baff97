/**
 * Others who spend the same quota: how fast they do, and how much to leave for them.
 */
import type { Candidate } from "../candidate.js"
import { rules } from "../meters.js"

/** A neighbour who seems to spend more than this share of the quota spent it in one lump. */
const STEADY_SHARE = 0.4

/** How much of a neighbour's pace is remembered through a window without a sign of them. */
const MEMORY = 0.7

const ACCEPTED_RISK = 0.005

/**
 * How much of a quota to leave for a neighbour who may spend it between the server's last word and
 * our next request's arrival. Their requests are taken to come at random (a Poisson process).
 */
export const headroom = (othersPerMs: number, blindMs: number, limit: number): number => {
  const expected = othersPerMs * blindMs
  const most = Math.min(limit - 1, Math.max(1, Math.floor(limit / 4)))
  // Past this the sum below underflows, and the normal approximation is good.
  if (expected > 30) return Math.min(most, Math.ceil(expected + 3 * Math.sqrt(expected)))
  let chanceOfExactly = Math.exp(-expected)
  let chanceOfMore = 1 - chanceOfExactly
  let room = 0
  while (chanceOfMore > ACCEPTED_RISK && room < most) {
    room++
    chanceOfExactly *= expected / room
    chanceOfMore -= chanceOfExactly
  }
  return room
}

/** What is known of a quota at an answer. */
interface AtAnswer {
  readonly leader: Candidate | undefined
  readonly limit: number | undefined
  readonly sinceLastMs: number
  readonly resetInMs: number
}

/** A neighbour's pace: what the likeliest meter has counted that is not ours, over its time. */
export const paceAfter = (
  oldPerMs: number,
  { leader, limit, sinceLastMs, resetInMs }: AtAnswer
): number => {
  if (leader === undefined || !limit || leader.kind === "bucket") return 0
  const windowMs = leader.longestMs
  const elapsedMs = rules[leader.kind].isGradual ? windowMs : Math.max(1, windowMs - resetInMs)
  const spent = Math.max(0, limit - leader.mostCapacity)
  const pace = Math.min(spent / elapsedMs, (STEADY_SHARE * limit) / windowMs)
  return Math.max(oldPerMs * MEMORY ** (sinceLastMs / windowMs), pace)
}
