/** Decodes the items of a page, and reads their `dedupe` keys. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type DecodeIssue, makeDecoder } from "../../client/response/decoder.js"
import { digestOf } from "../../source/digests.js"
import { mask } from "../../text/redact.js"
import type { Accepted } from "../audit/state.js"
import { ItemError } from "../errors.js"
import { formatPath, getPath, type Keys } from "../path.js"
import type { Options } from "../resource.js"

/** What is left of a page. */
export interface Decoded {
  readonly items: ReadonlyArray<unknown>
  /** Where each was in the page. Absent if they are all there. */
  readonly places?: ReadonlyArray<number>
  readonly digests?: ReadonlyArray<string> | undefined
  readonly invalid: ReadonlyArray<ItemError>
  /** The bad item at which it stopped. */
  readonly failure?: ItemError | undefined
}

/** Decodes a page, of which an earlier run has delivered the first `skip`. */
export type Decode = (page: Accepted, skip: number) => Effect.Effect<Decoded>

/** Makes a list's `Decode`. */
export const makeDecode = (
  { item: schema, dedupe, onInvalidItem }: Options<never>,
  keyPath: Keys = []
): Decode => {
  const decode = schema && makeDecoder(schema)
  return ({ items: raws, kept, reply, number: page }, skip) => {
    if (!decode && dedupe === undefined && !kept && skip === 0) {
      return Effect.succeed({ items: raws, invalid: [] })
    }
    const bad = (index: number, option: ItemError["option"], { path, message }: DecodeIssue) => {
      const [field, problem] = [mask(path, reply.secrets()), mask(message, reply.secrets())]
      const url = reply.shownUrl
      return new ItemError({ page, url, index, option, field, problem, item: raws[index] })
    }
    return Effect.gen(function* () {
      const items: Array<unknown> = []
      const places: Array<number> = []
      const invalid: Array<ItemError> = []
      const digests: Array<string> | undefined = dedupe === undefined ? undefined : []
      const done = (failure?: ItemError): Decoded => ({ items, places, digests, invalid, failure })
      for (const index of kept ?? raws.keys()) {
        if (index < skip) continue
        let item = raws[index]
        if (decode) {
          const decoding = decode(item)
          const result = Either.isEither(decoding)
            ? (decoding as Either.Either<unknown, DecodeIssue>)
            : yield* Effect.either(decoding)
          if (Either.isLeft(result)) {
            if (onInvalidItem !== "skip") return done(bad(index, "item", result.left))
            invalid.push(bad(index, "item", result.left))
            continue
          }
          item = result.right
        }
        if (digests) {
          const key =
            typeof dedupe === "function" ? dedupe(item as never) : getPath(raws[index], keyPath)
          if (key === undefined || key === null) {
            const path = keyPath.length > 0 ? formatPath(keyPath) : ""
            return done(bad(index, "dedupe", { path, message: "the key is missing" }))
          }
          digests.push(digestOf(key))
        }
        items.push(item)
        places.push(index)
      }
      return done()
    })
  }
}
