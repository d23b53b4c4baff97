/** Hides private fields in what a source gives, after paging and children have had their values. */
import * as Effect from "effect/Effect"
import { ConfigurationError } from "../ConfigurationError.js"
import type { Options } from "../paging/resource.js"
import { parseJson } from "../text/json.js"
import { PrivateFields } from "../text/privateFields.js"
import type { Batch, Records, Source } from "./source.js"

/** Throws a `ConfigurationError`. */
export const privateFieldsOf = (options: Options<never>): PrivateFields | undefined => {
  const fields = PrivateFields.of(options)
  if (fields === undefined || options.item === undefined) return fields
  const problem =
    "the items would no longer fit their schema. Drop `item`, or let it leave the fields out."
  throw new ConfigurationError({ option: options.exclude ? "exclude" : "hash", problem })
}

/** What a checkpoint must find unchanged, so that no output is half hidden. */
export const identityOf = ({ exclude, hash }: Options<never>, fields?: PrivateFields): string =>
  fields?.hashOf(JSON.stringify([exclude, hash])).slice(0, 4) ?? ""

const hideInRecords = (records: Records, fields: PrivateFields): Records => {
  const texts = records.texts().map((json) => fields.hideIn(json))
  const items = texts.map((json) => parseJson(json))
  return { ...records, page: { ...records.page, items }, raws: items, texts: () => texts }
}

/** The same source, with no private value in its items, warnings or error. */
export const hiding = <Position>(
  source: Source<Position>,
  fields: PrivateFields
): Source<Position> => {
  const hideAll = (warnings: ReadonlyArray<string>) =>
    warnings.map((warning) => fields.hideInMessage(warning))
  const hide = ({ records, warnings, end, ...rest }: Batch<Position>): Batch<Position> => {
    fields.hideInError(end?.error)
    return {
      ...rest,
      records: records && hideInRecords(records, fields),
      warnings: hideAll(warnings),
      end: end && { ...end, warnings: hideAll(end.warnings) }
    }
  }
  return {
    next: Effect.map(source.next, hide),
    get isReady() {
      return source.isReady
    },
    close: source.close
  }
}
