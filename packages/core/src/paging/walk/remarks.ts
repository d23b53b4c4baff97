/** What a page that is accepted still gives cause to warn of. */
import { stringifyJson } from "../../text/json.js"
import { quote, redactUrl } from "../../text/redact.js"
import { reportsErrors } from "../detect/items.js"
import { isCredential } from "../detect/vocabulary.js"
import { getPath } from "../path.js"
import { pairsOf } from "../query.js"
import type { Visit } from "./next.js"
import type { Rules, Walk } from "./state.js"

/** A part of the answer to `url`, fit for a message. A server may echo the key that it was sent. */
export const quoteJson = (value: unknown, url: string): string => {
  const secrets = pairsOf(url).filter(({ name }) => isCredential(name))
  return quote(
    stringifyJson(value),
    secrets.map(({ value }) => value)
  )
}

/** The first sign that rows move during the run. `repeats` counts those that came again. */
export const driftIn = (
  { tally: before }: Walk,
  { tally }: Visit,
  repeats: number,
  rules: Rules
): string | undefined => {
  if (before.drifted) return undefined
  const unit = before.totalItems === undefined ? "totalPages" : "totalItems"
  const [was, is] = [before[unit], tally[unit]]
  const hasChanged = was !== undefined && is !== undefined && was !== is
  if (!hasChanged && (repeats === 0 || rules.hasDedupe)) return undefined
  const sign = hasChanged
    ? `changes the total from ${was} to ${is}`
    : "starts with items that have come before"
  const risk = rules.hasDedupe ? "missed" : "missed, or repeated unless `dedupe` (--dedupe) is set"
  return `${sign}. The list is subject to drift as it is read, so items may be ${risk}`
}

/** The warnings about a page. */
export const remarksOn = (
  { reply, step, items }: Visit,
  before?: Walk,
  drift?: string
): Array<string> => {
  const remarks = drift ? [drift] : []
  if (items.length > 0 && reportsErrors(reply.body)) {
    const errors = getPath(reply.body, ["errors"]) ?? getPath(reply.body, ["error"])
    remarks.push(`reports errors beside its items: ${quoteJson(errors, reply.url)}`)
  }
  if (items.length === 0 && before?.repeats && step.expect === "promised") {
    remarks.push("was empty each time that it was asked for")
  }
  return remarks.map((remark) => `Page ${step.number} (${redactUrl(reply.url)}) ${remark}.`)
}
