/**
 * What a server's error words mean. Codes are read as words too, so `rateLimitExceeded`,
 * `RATE_LIMIT_EXCEEDED` and "Rate limit exceeded" are one phrase. Each sentence has its own line.
 */
import type { LastingCause } from "../../limiter/headers/types.js"

const MINUTE = 60_000

/** Why a server refused. */
export interface Meaning {
  readonly cause: "rate" | LastingCause
  /** The wait that this kind of refusal needs, where it names none. */
  readonly usualWaitMs?: number
}

interface Rule extends Meaning {
  readonly phrase: RegExp
  /** Only with this status does the phrase have this meaning. */
  readonly status?: number
  /** In a sentence that also has this, the phrase means nothing. */
  readonly unless?: RegExp
}

const anyOf = (...phrases: ReadonlyArray<string>): RegExp =>
  new RegExp(`\\b(?:${phrases.join("|")})\\b`)

const over = "(?:exceeded|reached|hit|exhausted|violat(?:ed|ion)|surpassed)"
const limit = "(?:limits?|quotas?|budget|cap|allowance|frequency)"
const calls = "(?:requests|calls|queries|visits|hits|credits|transactions|connections)"
const call = `(?:${calls}|request|call|query|api|rate|throttle)`
const short = "(?:s|secs?|seconds?|mins?|minutes?|hours?)"
const per = String.raw`(?:per|an?|every|each|in|this|the current) (?:\d+ ?)?`

/** The two in this order, in one sentence. */
const then = (a: string, b: string): string => String.raw`${a}\b.{0,100}\b${b}`
const both = (a: string, b: string): string => `${then(a, b)}|${then(b, a)}`

/** A limit on one request, which is as large the next time. */
const ABOUT_SIZE = anyOf(
  "size|length|bytes|[kmg]i?b|characters|depth|batch|payload|body|time ?out|time limit",
  "results|records|rows|items|ids|offset|pages|pagination|parameters?|single|per (?:request|call)"
)

/** The first rule that matches decides. */
const rules: ReadonlyArray<Rule> = [
  // One call that needs more than the whole quota.
  { cause: "denied", phrase: anyOf("request too large for") },
  {
    cause: "rate",
    usualWaitMs: MINUTE,
    phrase: anyOf(
      "secondary rate limits?",
      "abuse (?:detection|rate limit)",
      "(?:application|user|page) request limit reached"
    )
  },
  // A short period outranks the daily quota or the price list that the message may also name.
  {
    cause: "rate",
    phrase: anyOf(
      both(`(?:${limit}|${over}|too many|out of)`, `${calls} (?:for )?${per}${short}`),
      `too (?:many|much) ${call}\\b.{0,100}\\bper (?:\\d+ ?)?${short}`,
      then(over, then(limit, `per (?:\\d+ ?)?${short}`)),
      both(over, `(?:hourly|minutely|secondly|per ${short}|minute) (?:\\w{1,20} )?${limit}`),
      `concurren\\w{0,30}\\b.{0,40}\\b${limit} (?:\\d+ )?${over}`
    )
  },
  {
    cause: "unpaid",
    phrase: anyOf(
      "insufficient (?:quota|balance|funds)",
      "(?:credit|balance)\\b.{0,30}\\b(?:used up|too low|depleted)|credits depleted",
      "billing (?:hard limit|not active)|payment required|spend(?:ing)? limit",
      "(?:subscription|trial|plan) (?:has |is )?(?:expired|ended|inactive)"
    )
  },
  {
    cause: "spent",
    phrase: anyOf(
      "(?:out of|no more|not enough|insufficient) (?:api )?credits?|credits (?:are )?used up",
      "check your plan and billing|over daily limit",
      `(?:usage cap|usage limit|total requests limit) ${over}`,
      both(over, `(?:daily|monthly)\\b.{0,40}\\b${limit}`),
      both(`(?:${limit}|${over})`, "(?:per (?:1 )?(?:day|month)|for (?:today|the day|this month))")
    )
  },
  // Salesforce, YouTube and Azure's gateway, whose quotas last a day or longer.
  {
    cause: "spent",
    status: 403,
    phrase: anyOf("^request limit exceeded$", "^quota exceeded$", "out of call volume quota")
  },
  {
    cause: "rate",
    phrase: anyOf(
      both("rate ?limits?", `(?:${over}|exceeds?)`),
      "rate ?limited|throttled|throttling exception|slow ?down",
      "^(?:rate ?limit(?: error)?|throttling|maxlag|quota limit exceeded)$"
    )
  },
  {
    cause: "rate",
    unless: ABOUT_SIZE,
    phrase: anyOf(
      `${over} (?:the |your )?(?:\\w{1,20} )?${call} (?:rate|${limit})`,
      `(?:${call} ${limit}|${calls}|rate|throughput|qps|throttle|complexity budget) (?:has been |was |is )?${over}`,
      `too many (?:\\w{1,20} )?${calls}|too much request weight`,
      "too (?:frequent(?:ly)?|fast|quickly)|over (?:the |your )?(?:qps|rate|query limit)"
    )
  },
  {
    cause: "denied",
    status: 403,
    phrase: anyOf(
      // "Permission to access" is Apache's page for every 403, its rate limits included.
      "scopes?|permissions?(?! to access)|not accessible|suspended|expired|signature",
      both("(?:invalid|missing)", "(?:api key|token|credentials)")
    )
  }
]

const DEAD_TOKEN = anyOf(
  both(
    "(?:token|jwt|session|credentials?|auth|oauth|authentication|authorization)",
    "(?:expired|invalid|revoked|not valid|no longer valid)"
  ),
  "unauthenticated|not authenticated|not authed"
)

/** A token that marks a place in a list has nothing to do with signing in. */
const ABOUT_PAGING = anyOf(
  "page|paging|pagination|cursor|continuation|next|skip|sync|delta|resumption|scroll"
)

/** Whether the words say that the token which signs a request in has run out or been revoked. */
export const speaksOfDeadToken = (words: string): boolean =>
  words.split("\n").some((sentence) => DEAD_TOKEN.test(sentence) && !ABOUT_PAGING.test(sentence))

const LONGEST_READ = 4096

/** Text as lower-case words, one sentence a line. */
export const toWords = (text: string): string =>
  text
    .slice(0, LONGEST_READ)
    .replace(/https?:\/\/\S*/g, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[.!?](?= |$)/gm, "\n")
    .replace(/\/(?=s\b|sec|min|hour|day|month)/g, " per ")
    .replace(/[^a-z\d.\n]+/g, " ")
    .replace(/^ | $/gm, "")

/** `asked` gives the request's own words: an error that only quotes a search means nothing. */
export const meaningOf = (
  words: string,
  status: number,
  asked: () => string
): Meaning | undefined => {
  const sentences = [...new Set(words.split("\n"))]
  const says = ({ phrase, unless }: Rule, sentence: string): boolean => {
    const found = phrase.exec(sentence)?.[0]
    return found !== undefined && !unless?.test(sentence) && !asked().includes(found)
  }
  return rules.find(
    (rule) => (rule.status ?? status) === status && sentences.some((text) => says(rule, text))
  )
}
