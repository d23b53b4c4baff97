/**
 * Single header values. Whatever is empty, malformed or sent twice reads as absent.
 */
import { HOUR, MINUTE, SECOND } from "../millis.js"

export type Headers = Readonly<Record<string, string | undefined>>

export const readNumber = (text: string | undefined): number | undefined => {
  if (text === undefined || !/^\s*-?\d+(\.\d+)?\s*$/.test(text)) return undefined
  const value = Number(text)
  return Number.isFinite(value) ? value : undefined
}

const months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
const clock = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)`
const httpDates = [
  String.raw`^\w+, (?<day>\d\d?)[ -](?<month>\w{3})[ -](?<year>\d\d|\d{4}) ${clock} (GMT|UTC|\+0000)$`,
  String.raw`^\w+ (?<month>\w{3}) +(?<day>\d\d?) ${clock} (?<year>\d{4})$`
].map((form) => new RegExp(form))

/** The three forms of RFC 9110, all UTC. `Date.parse` takes one as local time, and junk as dates. */
export const readHttpDate = (text: string | undefined, now: number): number | undefined => {
  if (text === undefined) return undefined
  const parts = (httpDates[0]?.exec(text) ?? httpDates[1]?.exec(text))?.groups
  const month = months.indexOf(parts?.month?.toLowerCase() ?? "")
  if (parts === undefined || month < 0) return undefined
  let year = Number(parts.year)
  if (year < 100) {
    const latest = new Date(now).getUTCFullYear() + 50
    year = latest - ((latest - year) % 100)
  }
  const { day, hour, minute, second } = parts
  return Date.UTC(year, month, Number(day), Number(hour), Number(minute), Number(second))
}

const readIsoDate = (text: string): number | undefined => {
  const match = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d[\d:.]*) ?(?:Z|UTC|([+-]\d\d:?\d\d))?$/i.exec(text)
  const time = match ? Date.parse(`${match[1]}T${match[2]}${match[3] ?? "Z"}`) : Number.NaN
  return Number.isNaN(time) ? undefined : time
}

const goUnits: Readonly<Record<string, number>> = { h: HOUR, m: MINUTE, s: SECOND, ms: 1 }

/** A duration as Go prints it, such as `4m7.5s`. */
const readGoDuration = (text: string): number | undefined => {
  if (!/^(\d+(\.\d+)?(h|ms|m|s))+$/.test(text)) return undefined
  let total = 0
  for (const [, amount, unit = ""] of text.matchAll(/([\d.]+)([a-z]+)/g)) {
    total += Number(amount) * (goUnits[unit] ?? 0)
  }
  return total
}

/** The time until a moment, however it is written. A number's size tells an epoch from a delta. */
export const readWaitMs = (
  header: string | undefined,
  serverNow: number,
  unitMs: number = SECOND
): number | undefined => {
  if (header === undefined) return undefined
  const until = (time: number | undefined): number | undefined =>
    time === undefined ? undefined : Math.max(0, time - serverNow)
  const text = header.trim()
  const value = readNumber(text)
  if (value === undefined) {
    return readGoDuration(text) ?? until(readIsoDate(text) ?? readHttpDate(text, serverNow))
  }
  if (value < 0) return undefined
  if (value >= 1e12) return until(value)
  return value >= 1e9 && unitMs === SECOND ? until(value * SECOND) : value * unitMs
}
