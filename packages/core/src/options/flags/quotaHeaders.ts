/** `--quota-headers remaining=X-Left,reset=X-Wait`: the names under which a server tells its quota. */
import * as Dialect from "../../Dialect.js"
import { suggest, UsageError } from "./UsageError.js"
import { scalar, type Value } from "./values.js"

const ROLES = ["limit", "remaining", "used", "reset", "window", "unit"]
const EXAMPLE = "Write it like remaining=X-Calls-Left,reset=X-Calls-Reset."

const UNITS: ReadonlyArray<readonly [RegExp, Dialect.HeaderNames["timeUnit"]]> = [
  [/^(s|secs?|seconds?)$/i, "seconds"],
  [/^(ms|millis|milliseconds?)$/i, "millis"]
]

const readPair = (pair: string, flag: string): readonly [role: string, header: string] => {
  const [, typedRole, header = ""] = /^(\w+) *[=:] *([\w!#$%&'*+.^`|~-]+)$/.exec(pair) ?? []
  if (typedRole === undefined) throw new UsageError(`${flag} cannot read "${pair}". ${EXAMPLE}`)
  const role = typedRole.toLowerCase()
  if (ROLES.includes(role)) return [role, header]
  throw new UsageError(
    `${flag} knows ${ROLES.join(", ")}, but not "${typedRole}".${suggest(role, ROLES)}`
  )
}

const readUnit = (typed: string, flag: string): Dialect.HeaderNames["timeUnit"] => {
  const unit = UNITS.find(([spelling]) => spelling.test(typed))?.[1]
  if (unit === undefined) throw new UsageError(`${flag} takes unit=s or unit=ms, not "${typed}".`)
  return unit
}

/** One quota. A server with several needs the flag for each. */
export const quotaHeaders: Value<Dialect.Dialect> = scalar("NAMES", (typed, flag) => {
  const pairs = typed.split(",").map((pair) => readPair(pair.trim(), flag))
  if (new Map(pairs).size < pairs.length) {
    throw new UsageError(`${flag} names one quota's headers. Repeat the flag for another quota.`)
  }
  const { unit, ...names } = Object.fromEntries(pairs)
  if (!names.remaining && !(names.limit && (names.used || names.window))) {
    throw new UsageError(`${flag} needs remaining, or limit with used or window. ${EXAMPLE}`)
  }
  return Dialect.fromHeaders({ ...names, timeUnit: unit ? readUnit(unit, flag) : undefined })
})
