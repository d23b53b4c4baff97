/**
 * What a body says of limits: that the request was refused and why, or that the next must wait.
 */
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import { isRoundInMillis } from "../../limiter/headers/timeUnit.js"
import type { Answer } from "../../limiter/headers/types.js"
import { readDuration } from "../../text/duration.js"
import { decodePercent } from "../../text/redact.js"
import { bodyText } from "../request/secrets.js"
import type { Content } from "../response/content.js"
import { meaningOf, speaksOfDeadToken, toWords } from "./phrases.js"

/** The part of an `Answer` that comes from the body. */
export type Signals = Omit<Answer, "status" | "headers"> & { readonly isTokenDead?: boolean }

const NOTHING: Signals = {}

type Field = readonly [name: string, value: unknown]

/** Fields that tell of an error, and fields that come with every reply. Neither kind is data. */
const ERROR_FIELD =
  /^(err(or)?s?|fault)|(message|msg|code|reason)s?$|^(stat|status|details?|type|note|information|__type)$/i
const ROUTINE_FIELD =
  /^(extensions|_?meta(data)?|_?links|pag(ing|ination)|jsonrpc|servedby|(api_?)?version|time(stamp)?|(request|trace|correlation|log)_?id|path|doc\w*url|retry\w*|ret_?ext_?info)$/i

const MOST_FIELDS_READ = 200

/** The plain values in a value, nearest first, each under its field's name. */
const leavesOf = (fields: ReadonlyArray<Field>): ReadonlyArray<Field> => {
  const queue = fields.slice(0, MOST_FIELDS_READ)
  for (const [, value] of queue) {
    if (Predicate.isObject(value) && queue.length < MOST_FIELDS_READ) {
      queue.push(...Object.entries(value).slice(0, MOST_FIELDS_READ))
    }
  }
  return queue.filter(([, value]) => !Predicate.isObject(value))
}

const isEmpty = (value: unknown): boolean =>
  value === null ||
  value === "" ||
  (Predicate.isObject(value) && Object.values(value).every(isEmpty))

const isAside = (name: string): boolean => ERROR_FIELD.test(name) || ROUTINE_FIELD.test(name)

/** A body with an id or a name is a record, and its other fields describe that. */
const isRecordId = (name: string): boolean => /^(id|uuid|name)$|_id$|[a-z]Id$/.test(name)

/** Counts and flags beside an error are no data. */
const isData = ([name, value]: Field, body: Readonly<Record<string, unknown>>): boolean => {
  if (isAside(name)) return false
  if (isRecordId(name)) return !("jsonrpc" in body)
  if (typeof value === "number" || typeof value === "boolean") return false
  const isReason = name === "result" || body.ok === false || body.success === false
  return !isEmpty(value) && !(isReason && typeof value === "string")
}

/** A status that a server repeats in the body, or sends there alone. It needs no language. */
const is429 = ([name, value]: Field): boolean =>
  /code$|^status$/i.test(name) && `${value}` === "429"

const WAIT_FIELD = /^(retry_?(after|in|delay)|back_?off)_?(s|secs?|seconds|(?<ms>ms|millis\w*))?$/i
const WAIT_IN_WORDS =
  /\b(?:(?:again|retry|available|resets?) (?:in|after)|wait(?: for)?) (\d[\d.]{0,9} ?[a-z]+(?:\d[\d.]{0,9}[a-z]+)*)/

const waitIn = ([name, value]: Field): number | undefined => {
  const match = WAIT_FIELD.exec(name)
  if (!match || (typeof value !== "number" && typeof value !== "string")) return undefined
  const amount = Number(value)
  if (Number.isNaN(amount)) return readDuration(String(value))
  const isMillis = match[3] ? match.groups?.ms !== undefined : isRoundInMillis(amount)
  return isMillis ? amount : amount * 1000
}

const firstWait = (fields: ReadonlyArray<Field>): number | undefined =>
  fields.map(waitIn).find((ms) => ms !== undefined)

const judge = (
  content: Content,
  status: number,
  text: string,
  leaves: ReadonlyArray<Field>
): Signals => {
  const { url, body } = content.asked
  let ownWords: string | undefined
  const asked = (): string => {
    ownWords ??= toWords(`${decodePercent(String(url).replace(/^.*?\?/, ""))} ${bodyText(body)}`)
    return ownWords
  }
  const words = toWords(text)
  const meaning = meaningOf(words, status, asked)
  if (meaning === undefined && status !== 429 && !leaves.some(is429)) return NOTHING
  const waitMs = firstWait(leaves) ?? readDuration(WAIT_IN_WORDS.exec(words)?.[1] ?? "")
  const { cause, usualWaitMs } = meaning ?? { cause: "rate" }
  if (cause === "rate") return { throttled: true, waitMs, usualWaitMs }
  return cause === "spent" ? { cause, waitMs } : { cause }
}

const textOf = (leaves: ReadonlyArray<Field>): string =>
  leaves.map(([, value]) => (typeof value === "string" ? value.slice(0, 1000) : "")).join("\n")

const judgeFields = (content: Content, status: number, fields: ReadonlyArray<Field>): Signals => {
  const leaves = leavesOf(fields)
  return judge(content, status, textOf(leaves), leaves)
}

/** A refusal is short. A longer reply is parsed here only if a field at either end calls for it. */
const SHORT_BYTES = 1024
const EDGE_BYTES = 200
const lenient = new TextDecoder()

const maySpeakOfLimits = ({ bytes }: Content): boolean => {
  const telling = /["<](errors?|back_?off|retry_?after)\w{0,9}["\s>]/i
  return (
    bytes.length <= SHORT_BYTES ||
    telling.test(lenient.decode(bytes.subarray(0, EDGE_BYTES))) ||
    telling.test(lenient.decode(bytes.subarray(-EDGE_BYTES)))
  )
}

const bodyOfSuccess = (content: Content): Readonly<Record<string, unknown>> | undefined => {
  const body = maySpeakOfLimits(content) ? Either.getOrUndefined(content.data) : undefined
  if (!Predicate.isRecord(body)) return undefined
  if (content.xmlRoot === undefined) return body
  // An attribute is a field like any other.
  return Object.fromEntries(
    Object.entries(body).map(([name, value]) => [name.replace("@", ""), value])
  )
}

const holdsData = (body: Readonly<Record<string, unknown>>): boolean =>
  Object.entries(body).some((field) => isData(field, body))

const readSuccess = (content: Content): Signals => {
  const body = bodyOfSuccess(content)
  if (body === undefined) return NOTHING
  const fields = Object.entries(body)
  if (!holdsData(body)) {
    const telling = fields.filter(([name]) => !ROUTINE_FIELD.test(name) || WAIT_FIELD.test(name))
    const signals = judgeFields(content, 200, telling)
    if (signals !== NOTHING) return signals
  }
  // Only beside a list is a `backoff` about the request, and not a field of a record.
  const isPage =
    fields.some(([, value]) => Array.isArray(value)) &&
    !fields.some(([name]) => isRecordId(name) && !isAside(name))
  const waitMs = isPage ? firstWait(fields) : undefined
  return waitMs ? { waitMs } : NOTHING
}

/** Of a web page, only the title and headings: its other text and its scripts may say anything. */
const wordsOfPage = (text: string): string => {
  const start = text.slice(0, 16_384)
  if (!/<(!doctype html|html|body)\b/i.test(start)) return start.replace(/<[^<>]*>/g, "\n")
  const headings = start.matchAll(/<(?:title|h1|h2)\b[^<>]*>([^<>]*)/gi)
  return Array.from(headings, ([, heading]) => heading).join("\n")
}

/** A server that fails otherwise may have acted on the request, or speak of another server's limit. */
const mayRefuse = (status: number): boolean =>
  status < 500 ? status >= 400 && ![401, 404, 410].includes(status) : [503, 509].includes(status)

/** Reads a whole body for the limiter. */
export const readBody = (status: number, content: Content): Signals => {
  if (status === 200) return readSuccess(content)
  if (!mayRefuse(status)) return NOTHING
  const body = Either.getOrUndefined(content.data)
  if (body !== undefined) return judgeFields(content, status, [["", body]])
  return judge(content, status, wordsOfPage(Either.getOrElse(content.text, () => "")), [])
}

/** Whether a refusal, or a 200 with no data, says that the access token is no longer good. */
export const saysTokenIsDead = (status: number, content: Content): boolean => {
  const success = status === 200 ? bodyOfSuccess(content) : undefined
  const isRefusal = success ? !holdsData(success) : status >= 400 && status < 500 && status !== 429
  if (!isRefusal) return false
  const body = Either.getOrUndefined(content.data)
  const text =
    body === undefined
      ? wordsOfPage(Either.getOrElse(content.text, () => ""))
      : textOf(leavesOf([["", body]]))
  return speaksOfDeadToken(toWords(text))
}
