/** Fetches the one object of a child. Many items may share it, so recent ones are kept. */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Scope from "effect/Scope"
import * as ApiClient from "../../ApiClient.js"
import { withOverrides } from "../../client/overrides.js"
import { makeDecoder } from "../../client/response/decoder.js"
import { decodeError } from "../../client/response/read.js"
import { makeReader } from "../../codec/reader.js"
import { checking } from "../../options/validate.js"
import { unreadable } from "../../paging/audit/faults.js"
import { toReply } from "../../paging/job/fetch.js"
import { isErrorReport } from "../../paging/read/errorReport.js"
import type { Options } from "../../paging/resource.js"
import type { FetchError } from "../../source/source.js"
import { JsonScanner } from "../../text/jsonScanner.js"
import { type Request, textsOf } from "../placeholders.js"
import { NOTHING, type Sent } from "./nest.js"

/** The JSON that is kept, in characters. */
const MOST_KEPT = 16_000_000

/** What an entry costs beyond its text, so that small ones and 404s are bounded too. */
const ENTRY_SIZE = 1000

type Fetching = Effect.Effect<Sent, FetchError, ApiClient.ApiClient>

/** How an object is read. */
type Reading = Pick<Options<never>, "item" | "input" | "delimiter">

/** An error in the body fails it, whatever the status. */
export const fetchObject = (request: Request, reading: Reading = {}): Fetching =>
  Effect.gen(function* () {
    const client = yield* ApiClient.ApiClient
    const reader = yield* checking(() => makeReader(reading))
    // Looking something up changes nothing, whatever its method.
    const response = yield* withOverrides(client.execute(request), { idempotent: true, reader })
    const reply = yield* toReply(yield* ApiClient.ensureOk(response), [])
    const { body: raw, text } = reply
    if (raw === undefined) return NOTHING
    if (isErrorReport(raw)) return yield* Effect.fail(unreadable({ _tag: "Error" }, reply, 1))
    const decoding = reading.item && makeDecoder(reading.item)(raw)
    const value = decoding
      ? yield* Effect.mapError(decoding, (issue) => decodeError(response, issue))
      : raw
    return { value, text: new JsonScanner(text).value() }
  })

/** The objects of one child. */
export class Objects {
  /** Least recently used first. */
  readonly #kept = new Map<string, { fiber: Fiber.Fiber<Sent, FetchError>; size: number }>()
  #size = 0

  /** Fetches run in the job's `scope`, as an item that fails must not stop one that others await. */
  constructor(
    private readonly reading: Reading,
    private readonly scope: Scope.Scope
  ) {}

  get(request: Request): Fetching {
    return Effect.gen(this, function* () {
      const key = JSON.stringify([textsOf(request), Object.entries(request.headers)])
      const entry = this.#kept.get(key) ?? {
        fiber: yield* Effect.forkIn(fetchObject(request, this.reading), this.scope),
        size: 0
      }
      this.#kept.delete(key)
      this.#kept.set(key, entry)
      const result = yield* Effect.either(Fiber.join(entry.fiber))
      if (entry.size === 0 && this.#kept.get(key) === entry) {
        entry.size = ENTRY_SIZE + (result._tag === "Right" ? result.right.text.length : 0)
        this.#makeRoom(entry.size)
      }
      return yield* result
    })
  }

  #makeRoom(size: number): void {
    this.#size += size
    for (const [key, entry] of this.#kept) {
      if (this.#size <= MOST_KEPT) return
      this.#kept.delete(key)
      this.#size -= entry.size
    }
  }
}
