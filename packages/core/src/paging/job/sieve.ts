/** Turns a page's raw items into those to deliver: decoded, de-duplicated and no more than asked. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type DecodeIssue, makeDecoder } from "../../client/decoder.js"
import { stringifyJson } from "../../text/json.js"
import { redactUrl } from "../../text/redact.js"
import { ItemError } from "../errors.js"
import { formatPath, getPath, parsePath } from "../path.js"
import type { Options } from "../resource.js"

/** A page's raw items, and how many of them may be delivered. */
export interface Batch {
  readonly items: ReadonlyArray<unknown>
  readonly page: number
  readonly url: string
  /** Items at the start that an earlier run delivered. */
  readonly skip: number
  readonly room: number
}

/** What is left of a batch. */
export interface Sifted<A> {
  readonly items: ReadonlyArray<A>
  readonly invalid: ReadonlyArray<ItemError>
  readonly duplicates: number
  /** The de-duplication keys that it added. */
  readonly keys: ReadonlyArray<string>
  /** The bad item at which it stopped. */
  readonly failure?: ItemError
}

/** Makes a job's sieve. `seen` holds the keys of an earlier run, and gains this one's. */
export const makeSieve = <A>(
  { item: schema, dedupe, onInvalidItem }: Options<A>,
  seen: Set<string>
): ((batch: Batch) => Effect.Effect<Sifted<A>>) => {
  const decode = schema && makeDecoder(schema)
  if (decode === undefined && dedupe === undefined) {
    return ({ items, skip, room }) => {
      const kept = skip === 0 && items.length <= room ? items : items.slice(skip, skip + room)
      return Effect.succeed({
        items: kept as ReadonlyArray<A>,
        invalid: [],
        duplicates: 0,
        keys: []
      })
    }
  }
  const keyPath = dedupe === undefined || typeof dedupe === "function" ? [] : parsePath(dedupe)
  const keyOf = (raw: unknown, item: A) =>
    typeof dedupe === "function" ? dedupe(item) : getPath(raw, keyPath)

  return ({ items: raws, page, url, skip, room }) =>
    Effect.gen(function* () {
      const sifted = {
        items: [] as Array<A>,
        invalid: [] as Array<ItemError>,
        duplicates: 0,
        keys: [] as Array<string>
      }
      const bad = (index: number, option: ItemError["option"], field: string, problem: string) =>
        new ItemError({
          page,
          url: redactUrl(url),
          index,
          option,
          field,
          problem,
          item: raws[index]
        })

      for (let index = skip; index < raws.length && sifted.items.length < room; index++) {
        const raw = raws[index]
        let item = raw as A
        if (decode) {
          const decoding = decode(raw)
          const result = Either.isEither(decoding)
            ? (decoding as Either.Either<unknown, DecodeIssue>)
            : yield* Effect.either(decoding)
          if (Either.isLeft(result)) {
            const { path, message } = result.left
            const failure = bad(index, "item", path, message)
            if (onInvalidItem !== "skip") return { ...sifted, failure }
            sifted.invalid.push(failure)
            continue
          }
          item = result.right as A
        }
        if (dedupe !== undefined) {
          const value = keyOf(raw, item)
          if (value === undefined || value === null) {
            const field = keyPath.length > 0 ? formatPath(keyPath) : ""
            return { ...sifted, failure: bad(index, "dedupe", field, "the key is missing") }
          }
          const key = stringifyJson(value)
          if (seen.has(key)) {
            sifted.duplicates++
            continue
          }
          seen.add(key)
          sifted.keys.push(key)
        }
        sifted.items.push(item)
      }
      return sifted
    })
}
