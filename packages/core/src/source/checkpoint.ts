/** A job's place as a checkpoint holds it. Every version must stay readable. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import {
  Checkpoint,
  type CheckpointError,
  type Progress,
  progress,
  type Slot
} from "../Checkpoint.js"
import { ConfigurationError } from "../ConfigurationError.js"
import { hash } from "../paging/hash.js"
import { isObject } from "../paging/path.js"
import { parseJson, stringifyJson } from "../text/json.js"
import { fromOlder, type OlderState } from "./older.js"
import { refusalOf } from "./refusal.js"
import type { FetchError, Fetching, Place, Selected, Services } from "./source.js"

const VERSION = 3

const openSlot = (name: string): Effect.Effect<Slot, FetchError, Scope.Scope> =>
  Effect.gen(function* () {
    const service = yield* Effect.serviceOption(Checkpoint)
    if (Option.isSome(service)) return yield* service.value.open(name)
    const problem = "it needs a Checkpoint service. Provide one, such as Checkpoint.layerMemory."
    return yield* new ConfigurationError({ option: "checkpoint", problem })
  })

const checksumOf = ({ items, pages, finished }: Progress, position: string): string =>
  hash(`${items} ${pages} ${finished} ${position}`)

/** A checkpoint, read and ready to be written. */
export interface Places {
  readonly saved: Place<Selected> | undefined
  readonly save: (place: Place<Selected>) => Effect.Effect<void, CheckpointError>
}

/**
 * Holds a checkpoint until the scope closes, if it is sound and of this request, which `identify`
 * gives as each version spelt it. Without a slot, it is one of the `Checkpoint` service.
 */
export const openPlaces = (
  name: string,
  identify: (version: number) => Fetching<string>,
  given: Slot | undefined
): Effect.Effect<Places, FetchError, Services | Scope.Scope> =>
  Effect.gen(function* () {
    const request = yield* identify(VERSION)
    const slot = given ?? (yield* openSlot(name))
    let converted: ReadonlyArray<string> = []
    const save: Places["save"] = ({ position: { source, verdict, ...done }, keys }) => {
      // The position is text, as a cursor may hold a 64-bit integer.
      const position = stringifyJson({ source, verdict })
      const checksum = checksumOf(done, position)
      const newKeys = [...converted, ...keys]
      converted = []
      return slot.save({ version: VERSION, request, ...done, position, checksum }, newKeys)
    }
    if (slot.saved === undefined) return { saved: undefined, save }

    const { keys } = slot.saved
    const state = isObject(slot.saved.state) ? slot.saved.state : {}
    const { version, position } = state
    const done = progress(state)
    if (Number(version) > VERSION) return yield* refusalOf(name, "NewerVersion")
    const isSound = done && typeof position === "string" && [1, 2, 3].includes(version as number)
    if (!isSound || state.checksum !== checksumOf(done, position)) {
      return yield* refusalOf(name, "Damaged")
    }
    // Version 1 of ranges and children came with version 2 of lists.
    if (state.request !== (yield* identify(state.composed ? 2 : Number(version)))) {
      return yield* refusalOf(name, "DifferentRequest")
    }
    if (version === VERSION) {
      return { saved: { position: { ...done, ...(parseJson(position) as object) }, keys }, save }
    }
    const older = fromOlder(state as unknown as OlderState, keys)
    converted = older.keys
    return { saved: { position: older.position, keys: [...keys, ...converted] }, save }
  })
