/** Reads times: strictly where a person typed one, leniently where a server sent one. */
import { ConfigurationError } from "../ConfigurationError.js"
import { readDuration } from "./duration.js"

/** A moment: a `Date`, milliseconds since 1970, or text such as `2026-03-01 14:00` or `7d`. */
export type When = Date | number | string

const MINUTE_MS = 60_000
export const DAY_MS = 86_400_000

/** The end of 9999, beyond which a year no longer has four digits. */
const LATEST_MS = 253_402_300_799_999
const EARLIEST_MS = -62_135_596_800_000

const YEAR_FIRST =
  /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:(?:T| +)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?)? *(?:(?:Z|UTC|GMT)?([+-])(\d\d):?(\d\d)?|Z|UTC|GMT)?$/i
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/

/** ISO 8601 and its usual variants. With no zone it is UTC. February 30 is no date. */
const readYearFirst = (text: string): number | undefined => {
  const match = YEAR_FIRST.exec(text.replace(COMPACT, "$1-$2-$3T$4:$5:$6"))
  if (!match) return undefined
  const [, year, , month = "", day = "", hour = "", minute = "", second = ""] = match
  const [fraction = "", sign, zoneHours = 0, zoneMinutes = 0] = match.slice(8)
  const two = (digits: string): string => digits.padStart(2, "0")
  const date = `${year}-${two(month)}-${two(day)}`
  const dayMs = Date.parse(date)
  if (Number.isNaN(dayMs) || new Date(dayMs).getUTCDate() !== Number(day)) return undefined
  const millis = fraction.padEnd(3, "0").slice(0, 3)
  const ms = Date.parse(`${date}T${two(hour)}:${two(minute)}:${two(second)}.${millis}Z`)
  const zoneMs = (Number(zoneHours) * 60 + Number(zoneMinutes)) * MINUTE_MS
  return Number.isNaN(ms) ? undefined : ms + (sign === "-" ? zoneMs : -zoneMs)
}

/** Go's `+0100 CET`, perhaps with its monotonic clock, repeats the offset as a name. */
const NAME_AFTER_OFFSET =
  /(?<=:\d\d(?:[.,]\d+)? ?[+-]\d\d:?\d\d) (?:[a-z]{1,5}|[+-]\d+)(?: m=\S+)?$/i

/** What a zone's clocks show at a time, as if that were UTC. Throws for an unknown zone. */
const clockIn = (timeZone: string, ms: number): number =>
  Date.parse(`${new Date(ms).toLocaleString("en-US", { timeZone, hourCycle: "h23" })} UTC`) +
  (((ms % 1000) + 1000) % 1000)

/** Also with a zone's name at its end, as in `[Europe/Paris]`. An offset outranks the name. */
const readZoned = (text: string): number | undefined => {
  const [, time = text, zone] = /^([^[]+)(?:\[!?([^\]=]+)\])?(?:\[[^\]]+\])*$/.exec(text) ?? []
  const ms = readYearFirst(time.replace(NAME_AFTER_OFFSET, ""))
  if (ms === undefined || zone === undefined || /[a-z]$|:.*[+-]/i.test(time)) return ms
  try {
    // Twice, since the offset may change between the first guess and the time itself.
    const guess = ms - (clockIn(zone, ms) - ms)
    return ms - (clockIn(zone, guess) - guess)
  } catch {
    return undefined
  }
}

/** `Sun, 01 Mar 2026 14:00:00 GMT`, `March 1, 2026` and the like. `Date.parse` alone takes any text. */
const readNamedMonth = (text: string): number | undefined => {
  const month = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
  const start = new RegExp(
    `^(?:[a-z]{3,9},? )?(?:(\\d\\d?)[ -]${month}|${month} (\\d\\d?)\\b)`,
    "i"
  )
  const [, dayBefore, dayAfter] = start.exec(text) ?? []
  const day = dayBefore ?? dayAfter
  if (day === undefined || !/\b\d{4}\b/.test(text)) return undefined
  const zone = /\b(GMT|UTC?|Z|[ECMP][SD]T)\b([+-]\d{4})?| [+-]\d\d:?\d\d/i
  if (new Date(`${text.replace(zone, "")} UTC`).getUTCDate() !== Number(day)) return undefined
  const ms = Date.parse(zone.test(text) ? text : `${text} UTC`)
  return Number.isNaN(ms) ? undefined : ms
}

/** The unit shows in the size: 1e11 seconds is the year 5138, and 1e11 ms is 1973. */
const readEpoch = (count: number): number => {
  const size = Math.abs(count)
  if (size < 1e11) return Math.round(count * 1000)
  return Math.floor(count / (size < 1e14 ? 1 : size < 1e17 ? 1e3 : 1e6))
}

const inRange = (ms: number | undefined): number | undefined =>
  ms !== undefined && ms >= EARLIEST_MS && ms <= LATEST_MS ? ms : undefined

/**
 * The time that an item's field holds, in milliseconds since 1970, or `undefined`: ISO and its
 * variants, an HTTP date, `/Date(…)/`, or a count of seconds or finer units. No zone means UTC.
 */
export const instantOf = (value: unknown): number | undefined => {
  if (typeof value === "number" || typeof value === "bigint") {
    return inRange(readEpoch(Number(value)))
  }
  if (value instanceof Date) return inRange(value.getTime())
  if (typeof value !== "string") return undefined
  const text = value.trim()
  if (/^-?\d+(\.\d+)?$/.test(text)) return inRange(readEpoch(Number(text)))
  const dotNet = /^\/Date\((-?\d+)(?:[+-]\d{4})?\)\/$/.exec(text)?.[1]
  return inRange(dotNet ? Number(dotNet) : (readZoned(text) ?? readNamedMonth(text)))
}

const startOfDay = (ms: number): number => Math.floor(ms / DAY_MS) * DAY_MS

/** Each way to type a time, tried in turn. */
const TYPED: ReadonlyArray<(text: string, nowMs: number) => number | undefined> = [
  (text, nowMs) => (text === "now" ? nowMs : undefined),
  (text, nowMs) => (text === "today" ? startOfDay(nowMs) : undefined),
  (text, nowMs) => (text === "yesterday" ? startOfDay(nowMs) - DAY_MS : undefined),
  (text, nowMs) => {
    const agoMs = readDuration(text.replace(/^-| +ago$/, ""))
    return agoMs === undefined ? undefined : Math.floor(nowMs - agoMs)
  },
  (text) => (/^(0|\d{9,})$/.test(text) ? readEpoch(Number(text)) : undefined),
  (text) => (/^[12]\d{3}$/.test(text) ? readYearFirst(`${text}-01-01`) : undefined),
  (text) => (/^\d{4}-\d\d$/.test(text) ? readYearFirst(`${text}-01`) : undefined),
  (text) => readZoned(text.toUpperCase()),
  readNamedMonth
]

const problemWith = (text: string): string => {
  const advice = "Write it like 2026-03-01, 2026-03-01 14:00, or 7d for that long ago."
  if (/^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/.test(text)) {
    return `"${text}" is ambiguous, as some put the day first and some the month. ${advice}`
  }
  return /^\d+ ?M$/.test(text)
    ? `"${text}" is ambiguous: minutes or months? Write it like 30min or 90d.`
    : `"${text}" is not a time. ${advice}`
}

const readTyped = (text: string, nowMs: number): number | undefined => {
  if (/^\d+ ?M$/.test(text)) return undefined
  const lowered = text.toLowerCase()
  return TYPED.map((read) => read(lowered, nowMs)).find((ms) => ms !== undefined)
}

/**
 * A time as people type it, in milliseconds since 1970: `2026-03-01`, `2026-03-01 14:00`, or `7d`
 * for that long before `nowMs`. No zone means UTC. Throws a `ConfigurationError` that names `option`.
 */
export const parse = (when: When, nowMs: number, option = "from"): number => {
  const ms = inRange(typeof when === "string" ? readTyped(when.trim(), nowMs) : Number(when))
  if (ms !== undefined) return ms
  throw new ConfigurationError({ option, problem: problemWith(String(when).trim()) })
}
