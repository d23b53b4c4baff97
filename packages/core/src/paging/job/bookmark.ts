/** Loads and saves a job's place through the `Checkpoint` service. */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { ApiError } from "../../ApiClient.js"
import { Checkpoint, type CheckpointError, type Progress } from "../../Checkpoint.js"
import { ConfigurationError } from "../../ConfigurationError.js"
import { currentOverrides } from "../../client/settings.js"
import { isSecretName } from "../../text/redact.js"
import type { Options } from "../resource.js"
import { begin } from "../walk/advance.js"
import type { Rules, Walk } from "../walk/state.js"
import { type Fetch, toReply } from "./fetch.js"
import { decodeState, encodeState, fingerprintOf, type Position, refusalOf } from "./savedState.js"
import { needsServer, seal, unseal } from "./sealedLink.js"

/** Where a job stands between two pages. */
export interface Place extends Progress, Omit<Position, "link"> {}

/** The place of a job that has not begun. */
export const START: Place = {
  items: 0,
  pages: 0,
  finished: false,
  walk: undefined,
  skip: 0,
  invalid: 0
}

/** A job's checkpoint. */
export interface Bookmark {
  readonly place: Place
  readonly keys: ReadonlyArray<string>
  readonly save: (
    place: Place,
    newKeys: ReadonlyArray<string>
  ) => Effect.Effect<void, CheckpointError>
  /** Fails if a resumed job is answered by another server, as after a change of base URL. */
  readonly confirm: (url: string) => Effect.Effect<void, CheckpointError>
}

const withLink = (walk: Walk | undefined, url: string | undefined): Walk | undefined =>
  walk?.next ? { ...walk, next: { ...walk.next, change: { ...walk.next.change, url } } } : walk

/** The values that `withOptions` puts into the URL are part of the request. */
const variables = Effect.map(FiberRef.get(currentOverrides), (overrides) =>
  overrides
    .flatMap(({ variables = {}, baseUrl }) => Object.entries({ ...variables, baseUrl }))
    .filter(([name, value]) => value !== undefined && !isSecretName(name))
    .map(([name, value]) => [name, String(value)])
)

/** Opens the checkpoint that the options name, and holds it until the scope closes. */
export const openBookmark = (
  name: string,
  options: Options<never>,
  rules: Rules,
  fetch: Fetch
): Effect.Effect<Bookmark, CheckpointError | ApiError, Scope.Scope> =>
  Effect.gen(function* () {
    const service = yield* Effect.serviceOption(Checkpoint)
    if (Option.isNone(service)) {
      const problem = "it needs a Checkpoint service. Provide one, such as Checkpoint.layerMemory."
      return yield* new ConfigurationError({ option: "checkpoint", problem })
    }
    const slot = yield* service.value.open(name)
    const request = fingerprintOf(options, rules, yield* variables)
    const userUrl = rules.template.request.url
    let firstLink: string | undefined
    let place = START

    if (slot.saved) {
      const { position, ...done } = yield* decodeState(slot.saved.state, request, name)
      const { link, walk, ...rest } = position
      if (link && needsServer(link)) {
        const reply = yield* Effect.flatMap(fetch({}), toReply)
        firstLink = begin(reply, rules).walk?.next?.change.url
      }
      // A credential that an earlier run kept is a cursor, so none is taken for standing now.
      firstLink ??= link && ""
      place = {
        ...done,
        ...rest,
        walk: link ? withLink(walk, unseal(link, userUrl, firstLink)) : walk
      }
    }

    const origin = place.walk?.next?.change.url === undefined ? place.walk?.plan.origin : undefined
    return {
      place,
      keys: slot.saved?.keys ?? [],
      confirm: (url) =>
        origin === undefined || url.startsWith(`${origin}/`)
          ? Effect.void
          : Effect.fail(refusalOf(name, "DifferentRequest")),
      save: ({ walk, skip, invalid, ...done }, newKeys) => {
        const url = done.finished ? undefined : walk?.next?.change.url
        firstLink ??= url
        const link = url === undefined ? undefined : seal(url, userUrl, firstLink)
        const kept = done.finished ? undefined : withLink(walk, undefined)
        return slot.save(
          encodeState({ ...done, position: { walk: kept, link, skip, invalid } }, request),
          newKeys
        )
      }
    }
  })
