/**
 * The two ways to change a client's options: for a part of a program, or in a copy of the client.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Stream from "effect/Stream"
import { contextOf, readRef } from "../compat/index.js"
import { clientIn } from "./client.js"
import type { Options } from "./options.js"
import { currentOverrides, type Overrides } from "./overrides.js"
import { holdsCredentials, withoutCredentials } from "./request/home.js"
import { knownClients } from "./request/identity.js"

/** Each run has a claim of its own on the credentials. */
const adding =
  (options: Options, context: Context.Context<never>) =>
  (outer: ReadonlyArray<Overrides>): ReadonlyArray<Overrides> => {
    if (!holdsCredentials(options)) return [...outer, options]
    return [...outer, { ...options, claim: { origin: undefined, client: clientIn(context) } }]
  }

/** The options hold while the stream is pulled, and not while its elements are used. */
const onStream = <A, E, R>(
  stream: Stream.Stream<A, E, R>,
  options: Options
): Stream.Stream<A, E, R> =>
  Stream.unwrapScoped(
    Effect.withFiberRuntime((fiber) => {
      const overrides = adding(options, contextOf(fiber))(readRef(fiber, currentOverrides))
      const inside = Effect.locally(currentOverrides, overrides)
      return Effect.map(inside(Stream.toPull(stream)), (pull) =>
        Stream.repeatEffectChunkOption(inside(pull))
      )
    })
  )

type Same<Self> = [Self] extends [Effect.Effect<infer A, infer E, infer R>]
  ? Effect.Effect<A, E, R>
  : [Self] extends [Stream.Stream<infer A, infer E, infer R>]
    ? Stream.Stream<A, E, R>
    : never

/**
 * Applies options to every request that an effect or a stream makes. Credentials go to one origin:
 * the `homeOrigin` beside them, else that of the first client to use them.
 */
export const withOptions: {
  (
    options: Options
  ): <
    Self extends Stream.Stream<unknown, unknown, unknown> | Effect.Effect<unknown, unknown, unknown>
  >(
    self: Self
  ) => Same<Self>
  <A, E, R>(effect: Effect.Effect<A, E, R>, options: Options): Effect.Effect<A, E, R>
  <A, E, R>(stream: Stream.Stream<A, E, R>, options: Options): Stream.Stream<A, E, R>
} = dual(2, <A, E, R>(self: Stream.Stream<A, E, R>, options: Options) =>
  Effect.isEffect(self)
    ? Effect.withFiberRuntime<unknown, unknown, unknown>((fiber) =>
        Effect.locallyWith(self, currentOverrides, adding(options, contextOf(fiber)))
      )
    : onStream(self, options)
)

type Client<E, R> = HttpClient.HttpClient.With<E, R>

/** A client with other defaults. It shares the original's quota and connections, and leaves it alone. */
export const derive: {
  (options: Options): <E, R>(client: Client<E, R>) => Client<E, R>
  <E, R>(client: Client<E, R>, options: Options): Client<E, R>
} = dual(2, <E, R>(client: Client<E, R>, options: Options) => {
  // A request filter may call another API, which must not get these credentials.
  const forFilters = withoutCredentials(options)
  const filtered = HttpClient.makeWith<E, R, E, R>(
    (client as Staged<E, R>).postprocess,
    (request) =>
      Effect.locallyWith((client as Staged<E, R>).preprocess(request), currentOverrides, (all) =>
        all.map((overrides) => (overrides === options ? forFilters : overrides))
      )
  )
  const known = knownClients.get(client)
  const derived = HttpClient.transformResponse(
    known ? client : filtered,
    Effect.locallyWith(currentOverrides, (nearer) => [options, ...nearer])
  )
  if (known) knownClients.set(derived, { own: known.own, derived: [...known.derived, options] })
  return derived
})

/** The two halves that every platform client has, though its type hides them. */
interface Staged<E, R> extends Client<E, R> {
  readonly preprocess: HttpClient.HttpClient.Preprocess<E, R>
  readonly postprocess: HttpClient.HttpClient.Postprocess<E, R>
}
