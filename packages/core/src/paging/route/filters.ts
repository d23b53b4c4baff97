/** A time that the user wrote filters the list, and is no place in it, whatever its parameter is called. */
import { instantOf } from "../../text/time.js"
import { getPath } from "../path.js"
import { normalize } from "../read/names.js"
import { argumentsOf, describeParameter, type Parameter, parameterOf } from "../request/template.js"
import type { Course, Route } from "./plan.js"

/** Whether a parameter is one of these. */
export const isAmong = (all: ReadonlyArray<Parameter>, one: Parameter): boolean =>
  all.some((other) => other.in === one.in && describeParameter(other) === describeParameter(one))

const isRecentTime = (value: unknown): boolean => {
  const ms = instantOf(value) ?? 0
  return ms > Date.UTC(2005, 0) && ms < Date.UTC(2040, 0)
}

/**
 * Whether a route would overwrite such a time. The user may still name its parameter, and so may the
 * server, as `next_since` does. One that was typed out, not filled in, may give way to an item's time.
 */
export const overwritesFilter = (
  { parameter, from, fromLastItem }: Route,
  { template, strategy, bounds }: Course,
  lastItem: unknown
): boolean => {
  if (parameter === undefined || parameterOf(template, strategy)) return false
  const pointer = normalize(from?.path?.at(-1) ?? from?.header ?? "")
  if (isAmong(bounds, parameter)) return !pointer.endsWith(`next${normalize(parameter.name)}`)
  if (!fromLastItem || isRecentTime(getPath(lastItem, from?.path ?? []))) return false
  return isAmong(
    argumentsOf(template).filter(({ value }) => isRecentTime(value)),
    parameter
  )
}
