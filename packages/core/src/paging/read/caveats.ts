/** What a reply admits despite its status: an error, a part only, or that it is not ready. */
import { getPath, isObject, type Keys } from "../path.js"
import { normalize, THINGS, whole } from "./names.js"
import { asCount, isEnd, type Reply } from "./reply.js"

/**
 * - `failure`: the request failed, whatever else the body holds.
 * - `error`: it failed, unless items came too.
 * - `remark`: a message, which may stand in place of the items.
 * - `partial`: some items are left out, and another try may bring them.
 * - `cut`: the server will not give them all.
 * - `pending`: the result is still being made.
 */
export type Caveat = "failure" | "error" | "remark" | "partial" | "cut" | "pending"

/** Where a reply has each caveat. */
export type Caveats = { readonly [Kind in Caveat]?: Keys }

type Rule = readonly [Caveat, name: RegExp, fits: (value: unknown) => boolean]

/** XML has a flag as text. */
const is = (expected: boolean) => (value: unknown) => value === expected || value === `${expected}`
const reads = (pattern: RegExp) => (value: unknown) =>
  (typeof value === "string" || typeof value === "number") && pattern.test(`${value}`)
const isHarmless = reads(/^(ok|none|success|false|)$/i)
const counts = (value: unknown) => (asCount(value) ?? 0) > 0
const isIncomplete = reads(/^(incomplete|partial|partial[_ ]?success|truncated)$/i)

/** These hold at the top of the body only. */
const OUTCOMES: ReadonlyArray<Rule> = [
  ["failure", whole("ok|success|succeeded"), is(false)],
  ["failure", whole("status|stat|result|type|object"), reads(/^(error|fail|failed|failure)$/i)],
  [
    "error",
    whole("(?:errors?|err|fault|exception)(?:messages?|msg|code|description|id)?"),
    (value) => !isEnd(value) && !isHarmless(value)
  ],
  ["error", whole("status|statuscode|code"), reads(/^[45]\d\d$/)],
  [
    "remark",
    whole("message|msg|detail|note|information|reason|warning"),
    (value) => typeof value === "string" && !isHarmless(value)
  ]
]

/** These hold in the objects that describe the result too, such as `meta`. */
const SHORTCOMINGS: ReadonlyArray<Rule> = [
  [
    "partial",
    whole(`(?:is|has)?(?:incomplete|partial)(?:${THINGS}|search|data|response)?`),
    is(true)
  ],
  ["partial", whole("(?:is|search|query)?timedout|searchcutoff|terminatedearly"), is(true)],
  ["partial", whole("shardsfailed|failedshards"), counts],
  ["partial", whole("unreachables?"), (value) => Array.isArray(value) && value.length > 0],
  [
    "cut",
    whole("(?:request|result|response|search|query)?s?(?:status|state)(?:type)?"),
    isIncomplete
  ],
  [
    "cut",
    whole(
      `(?:is|${THINGS})?capped|${THINGS}truncated|overflow`,
      `(?:${THINGS}|max)limit(?:reached|exceeded)`
    ),
    is(true)
  ],
  ["pending", whole("(?:job|query)completed?|(?:is)?ready"), is(false)],
  ["pending", whole("isrunning"), is(true)],
  [
    "pending",
    whole("(?:job|query)?(?:status|state)"),
    reads(/^(pending|queued|running|processing|in[_ -]?progress|not[_ ]?ready)$/i)
  ]
]

const DESCRIBES_RESULT = /^(meta|metadata|responseheader|shards|info|paging|pagination)$|status$/

interface Meaning {
  readonly rules: ReadonlyArray<Rule>
  readonly describesResult: boolean
}

/** Every page has the same keys, so each is matched once. */
const meanings = new Map<string, Meaning>()
const MOST_MEANINGS = 2000

/** An object with more keys is a map of data. */
const MOST_KEYS = 500

const meaningOf = (key: string, parent?: string): Meaning => {
  const path = parent === undefined ? key : `${parent}\n${key}`
  const known = meanings.get(path)
  if (known) return known
  const names = parent === undefined ? [normalize(key)] : [normalize(key), normalize(path)]
  const table = parent === undefined ? [...OUTCOMES, ...SHORTCOMINGS] : SHORTCOMINGS
  const meaning = {
    rules: table.filter(([, pattern]) => names.some((name) => pattern.test(name))),
    describesResult: parent === undefined && DESCRIBES_RESULT.test(normalize(key))
  }
  if (meanings.size >= MOST_MEANINGS) meanings.clear()
  if (path.length < 100) meanings.set(path, meaning)
  return meaning
}

/** The caveats in a body. Cheap enough for every page. */
export const caveatsOf = (body: unknown): Caveats => {
  const found: { [Kind in Caveat]?: Keys } = {}
  const look = (object: unknown, parent?: string): void => {
    if (!isObject(object)) return
    let left = MOST_KEYS
    for (const key in object) {
      if (left-- === 0) return
      const { rules, describesResult } = meaningOf(key, parent)
      for (const [kind, , fits] of rules) {
        if (fits(object[key])) found[kind] ??= parent === undefined ? [key] : [parent, key]
      }
      if (describesResult) look(object[key], key)
    }
  }
  look(body)
  return found
}

/** Fields beside a total that make it a lower bound or an estimate, and the value that says so. */
const INEXACT: ReadonlyArray<readonly [name: RegExp, fits: (value: unknown) => boolean]> = [
  [/relation$/, reads(/^(gte|gt|greater)/i)],
  [/^exhaustivenbhits$|(count|total|found|is)exact$/, is(false)],
  [/(estimated?|approximate|lowerbound|(total|count)(is)?capped|totallimitexceeded)$/, is(true)]
]

/** Whether the reply says that the total at `path` is not exact. */
export const isInexact = ({ body }: Reply, path: Keys | undefined): boolean => {
  const beside = path && getPath(body, path.slice(0, -1))
  return Object.entries(isObject(beside) ? beside : {}).some(([key, value]) =>
    INEXACT.some(([name, fits]) => fits(value) && name.test(normalize(key)))
  )
}

const EXPIRED =
  /expired|too old|no longer valid|no search context|(invalid|unknown|stale)[^.]{0,20}(cursor|scroll|continu|page.?token)/i

/** Whether a refusal says that the cursor which was sent is of no more use. */
export const saysExpired = (status: number, words: string): boolean =>
  status === 410 || (status !== 401 && status !== 403 && EXPIRED.test(words.slice(0, 2000)))
