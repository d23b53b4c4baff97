/** Turns a JSON value into one of the type that the user gave a column. */
import { Times } from "pagepace"
import type { ColumnType } from "../database/database.js"

/** Takes JSON other than null. Gives JSON, or `undefined` if the value does not fit. */
type Convert = (json: string) => string | undefined

/** Many APIs send numbers and booleans as text, and XML and CSV have nothing else. */
const bare = (json: string): string => (json[0] === '"' ? JSON.parse(json).trim() : json)

const toNumber: Convert = (json) => {
  const [, sign, digits] =
    /^(?:\+|(-))?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?)$/i.exec(bare(json)) ?? []
  if (digits === undefined || digits.length > 1000) return undefined
  return Number.isFinite(Number(digits)) ? (sign ?? "") + digits : undefined
}

const toInteger: Convert = (json) => {
  const number = toNumber(json)?.replace(/\.0*$/, "") ?? "none"
  const isExact = /^-?\d+$/.test(number)
  if (!isExact && !(/e/i.test(number) && Number.isSafeInteger(Number(number)))) return undefined
  const integer = BigInt(isExact ? number : Number(number))
  return BigInt.asIntN(64, integer) === integer ? `${integer}` : undefined
}

const toBoolean: Convert = (json) => {
  if (/^(true|1|yes)$/i.test(bare(json))) return "true"
  return /^(false|0|no)$/i.test(bare(json)) ? "false" : undefined
}

/** Both databases read the years 1 to 9999. */
const toTimestamp: Convert = (json) => {
  const iso = JSON.stringify(new Date(Times.instantOf(JSON.parse(json)) ?? Number.NaN))
  return /^"(?!0000)\d{4}-/.test(iso) ? iso : undefined
}

/** A day that is written out stays that day, whatever zone follows it. */
const toDate: Convert = (json) => {
  const day = toTimestamp(json) && (/^"\d{4}-\d\d-\d\d/.exec(json)?.[0] ?? toTimestamp(json))
  return day && `${day.slice(0, 11)}"`
}

export const CONVERT: Readonly<Record<ColumnType, Convert>> = {
  text: (json) => (json[0] === '"' ? json : JSON.stringify(json)),
  integer: toInteger,
  number: toNumber,
  boolean: toBoolean,
  timestamp: toTimestamp,
  date: toDate,
  json: (json) => json
}
