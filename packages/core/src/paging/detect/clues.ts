import { asCount, type Reply } from "../reply.js"
import { type Strategy, setsParameter } from "../strategy.js"
import { type Argument, argumentsOf, type Template } from "../template.js"
import type { Survey } from "./survey.js"
import { normalize, parameters } from "./vocabulary.js"

/** The paging parameters that the user's own request sets. */
export interface Asked {
  readonly page: Argument | undefined
  readonly offset: Argument | undefined
  readonly size: Argument | undefined
  readonly cursor: Argument | undefined
}

/** All that detection has to go on. */
export interface Clues {
  readonly template: Template
  readonly strategy: Strategy
  readonly asked: Asked
  readonly reply: Reply
  readonly items: ReadonlyArray<unknown>
  readonly signs: Survey
}

/** Beyond this, a `start` or `from` is a timestamp. */
const MOST_LIKELY_POSITION = 1_000_000

/** Finds the paging parameters in a request. */
export const askedIn = (template: Template, strategy: Strategy): Asked => {
  const all = argumentsOf(template)
  const numeric = all.filter(({ value }) => asCount(value) !== undefined)
  const sizeName = setsParameter(strategy) ? strategy.sizeParam : undefined
  const size =
    numeric.find(({ name }) => name === sizeName) ??
    numeric.find(({ key }) => parameters.size.test(normalize(key)))
  const position = (pattern: RegExp) =>
    numeric.find(({ key, value }) => {
      const most = size ? MOST_LIKELY_POSITION : 1
      const name = normalize(key)
      return pattern.test(name) && (!parameters.vague.test(name) || Number(value) <= most)
    })
  return {
    page: position(parameters.page),
    offset: position(parameters.offset),
    size,
    // `since` and `created_after` are filters, which a total allows for.
    cursor: all.find(
      ({ key }) =>
        parameters.cursor.test(normalize(key)) &&
        !/since$|(ed|date|time)(after|before)$/.test(normalize(key))
    )
  }
}
