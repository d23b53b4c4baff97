/**
 * Checks what the user wrote, and names the option that is wrong.
 */
import type * as Duration from "effect/Duration"
import { ConfigurationError } from "../../ConfigurationError.js"
import * as Limit from "../../Limit.js"
import { toMillis } from "../../text/duration.js"
import type { Policy } from "../decide.js"
import { UNBOUNDED_RATE } from "../declared/smooth.js"
import type { Dialect } from "../headers/types.js"
import type { Options } from "../service.js"
import type { Declaration } from "../step.js"

export interface CheckedOptions {
  readonly name: string
  readonly declaration: Declaration
  readonly policy: Policy
  readonly maxWaitMs: number
  readonly dialects: ReadonlyArray<Dialect>
}

const ensure = (holds: boolean, option: string, value: unknown, wanted: string): void => {
  if (!holds) throw new ConfigurationError({ option, problem: `${value} is not ${wanted}.` })
}

const ensurePositive = (option: string, value: number): void =>
  ensure(Number.isFinite(value) && value > 0, option, value, "a number above 0")

const A_DURATION = 'a duration above 0, such as "1 minute"'

const ensureDuration = (option: string, ms: number): void =>
  ensure(Number.isFinite(ms) && ms > 0, option, Number.isNaN(ms) ? "this" : ms, A_DURATION)

const ensureAtLeast = (option: string, value: number | undefined, least: number): void =>
  ensure(
    value === undefined || (Number.isFinite(value) && value >= least),
    option,
    value,
    `a number from ${least} up`
  )

const checkSmooth = (limit: Limit.Smooth, option: string): Limit.Limit => {
  const { perSecond, burst, warmUpMs } = limit
  if (perSecond !== Number.POSITIVE_INFINITY) ensurePositive(`${option}.perSecond`, perSecond)
  ensureAtLeast(`${option}.burst`, burst, 0)
  ensureAtLeast(`${option}.coldFactor`, limit.coldFactor, 1)
  if (warmUpMs !== undefined && warmUpMs !== 0) ensureDuration(`${option}.warmUp`, warmUpMs)
  const both = burst !== undefined && Boolean(warmUpMs)
  ensure(!both, `${option}.burst`, burst, "possible beside warmUp: set one of the two")
  return { ...limit, perSecond: Math.min(perSecond, UNBOUNDED_RATE) }
}

const parseAs = (option: string, text: string): Limit.Limit => {
  try {
    return Limit.parse(text)
  } catch (error) {
    throw new ConfigurationError({ option, problem: (error as ConfigurationError).problem })
  }
}

const checkLimit = (given: Limit.Limit | string, index: number): Limit.Limit => {
  const option = `limits[${index}]`
  const limit = typeof given === "string" ? parseAs(option, given) : given
  switch (limit?._tag) {
    case "SlidingWindow":
    case "FixedWindow":
      ensurePositive(`${option}.limit`, limit.limit)
      ensureDuration(`${option}.window`, limit.windowMs)
      return limit
    case "Smooth":
      return checkSmooth(limit, option)
    case "Spaced":
      ensureDuration(`${option}.interval`, limit.intervalMs)
      return limit
    case "Delay":
      ensureDuration(`${option}.gap`, limit.gapMs)
      return limit
    default:
      throw new ConfigurationError({
        option,
        problem: 'this is not a limit. Use a function of Limit, or a rate such as "25/min".'
      })
  }
}

/** @throws ConfigurationError */
export const checkDeclaration = ({
  limits = [],
  concurrency
}: Pick<Options, "limits" | "concurrency">): Declaration => {
  ensure(Array.isArray(limits), "limits", limits, 'a list, such as ["25/min"]')
  const cap = concurrency === Number.POSITIVE_INFINITY ? undefined : concurrency
  const whole = cap === undefined || (Number.isInteger(cap) && cap > 0)
  ensure(whole, "concurrency", cap, "a whole number above 0")
  return { limits: limits.map(checkLimit), concurrency: cap }
}

/** @throws ConfigurationError */
export const checkMaxWait = (maxWait: Duration.DurationInput): number => {
  const ms = toMillis(maxWait) ?? Number.NaN
  ensure(ms >= 0, "maxWait", maxWait, 'a duration from 0 up, such as "10 minutes"')
  return ms
}

/** @throws ConfigurationError */
export const checkCall = (cost: number, priority: number): void => {
  ensureAtLeast("cost", cost, 0)
  ensure(Number.isFinite(priority), "priority", priority, "a finite number")
}

/** @throws ConfigurationError */
export const checkOptions = (options: Options): CheckedOptions => {
  ensureAtLeast("reserve", options.reserve, 0)
  return {
    name: options.name ?? "default",
    declaration: checkDeclaration(options),
    policy: { reserve: options.reserve ?? 0, learn: options.learn ?? true },
    maxWaitMs: checkMaxWait(options.maxWait ?? Number.POSITIVE_INFINITY),
    dialects: options.dialects ?? []
  }
}
