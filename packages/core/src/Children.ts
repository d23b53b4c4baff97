/**
 * Fetches a list or an object for each item, side by side on the one limiter, and nests it in the
 * item. Items keep their order.
 *
 * In a child's request, `{{item:PATH}}` is a field of the outermost item as the server sent it, and
 * `{{NAME:PATH}}` one of the item in the enclosing list NAME. A child is `null` where the server
 * answers 404 or 410, or the item lacks the field.
 */
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Stream from "effect/Stream"
import type { AnySchema, ApiClient, TypeOf } from "./ApiClient.js"
import type { EffectSchema } from "./compat/index.js"
import { openFamilies } from "./compose/children/given.js"
import { type Nested, nestText, nestValue } from "./compose/children/nest.js"
import { compose } from "./compose/compose.js"
import { type Child, type Composition, compositionOf } from "./compose/composition.js"
import type { FetchError, Options, PagedResource } from "./PagedResource.js"
import type { Paginator } from "./Paginator.js"
import type { ServicesOf } from "./paging/resource.js"
import { fromPull, toPull } from "./source/pull.js"
import { parseJson } from "./text/json.js"

export type { Child } from "./compose/composition.js"

/** An item with a child. An item that is no object, such as a bare id, moves to the field `value`. */
export type With<A, Name extends string, B> = (unknown extends A
  ? unknown
  : A extends string | number | bigint | boolean | null | ReadonlyArray<unknown>
    ? { readonly value: A }
    : Name extends keyof A
      ? Omit<A, Name>
      : A) & { readonly [K in Name]: B | null }

/** One object to fetch for each item. */
export interface One<S extends AnySchema | undefined = undefined> {
  readonly request: Options["request"]
  readonly input?: Options["input"]
  readonly delimiter?: Options["delimiter"]
  /** Decodes the whole body. */
  readonly item?: S
}

/** The same, with a schema that needs services. */
interface OneWith<S extends EffectSchema<unknown>> extends Omit<One, "item"> {
  readonly item: S
}

type Decoded<S> = S extends AnySchema ? TypeOf<S> : unknown

const adopt = <A, R>(parent: PagedResource<unknown, R>, child: Child): PagedResource<A, R> =>
  compose(parent, { children: [...compositionOf(parent).children, child] })

const objectChild = (
  name: string,
  { request, item, input, delimiter }: One<AnySchema | undefined>
): Child => ({
  name,
  kind: "one",
  request,
  children: [],
  options: { request, item, input, delimiter }
})

/** Gives each item a paged list. The list may have children of its own. */
export const each: {
  <const Name extends string, B, R2 = never>(
    name: Name,
    list: PagedResource<B, R2>
  ): <A, R>(self: PagedResource<A, R>) => PagedResource<With<A, Name, ReadonlyArray<B>>, R | R2>
  <A, R, const Name extends string, B, R2 = never>(
    self: PagedResource<A, R>,
    name: Name,
    list: PagedResource<B, R2>
  ): PagedResource<With<A, Name, ReadonlyArray<B>>, R | R2>
} = dual(3, (self: PagedResource<unknown>, name: string, list: PagedResource<unknown>) => {
  const { options } = list
  const { children } = compositionOf(list)
  return adopt(self, { name, kind: "each", request: options.request, children, options })
})

/** Gives each item one object, kept whole. Items that need the same one share its request. */
export const one: {
  <const Name extends string, S extends AnySchema | undefined = undefined>(
    name: Name,
    object: One<S>
  ): <A, R>(self: PagedResource<A, R>) => PagedResource<With<A, Name, Decoded<S>>, R>
  <A, R, const Name extends string, S extends AnySchema | undefined = undefined>(
    self: PagedResource<A, R>,
    name: Name,
    object: One<S>
  ): PagedResource<With<A, Name, Decoded<S>>, R>
  <const Name extends string, S extends EffectSchema<unknown>>(
    name: Name,
    object: OneWith<S>
  ): <A, R>(self: PagedResource<A, R>) => PagedResource<With<A, Name, S["Type"]>, R | ServicesOf<S>>
  <A, R, const Name extends string, S extends EffectSchema<unknown>>(
    self: PagedResource<A, R>,
    name: Name,
    object: OneWith<S>
  ): PagedResource<With<A, Name, S["Type"]>, R | ServicesOf<S>>
} = dual(3, (self: PagedResource<unknown>, name: string, object: One) =>
  adopt(self, objectChild(name, object))
)

/** Each parent with its children. `read` gives a parent's fields. */
const withChildren = <A, E, R>(
  parents: Stream.Stream<A, E, R>,
  read: (parent: A) => unknown,
  options: Options<never>,
  composition: Composition
): Stream.Stream<readonly [A, Nested], E | FetchError, R | ApiClient | Paginator> =>
  Stream.unwrapScoped(
    Effect.gen(function* () {
      const next = yield* openFamilies({ pull: yield* toPull(parents), read }, options, composition)
      return fromPull(
        Effect.flatMap(next, ({ ready, end }) => {
          if (end?.verdict) options.onVerdict?.(end.verdict)
          return end?.error ? Effect.fail(end.error) : Effect.succeed(ready)
        })
      )
    })
  )

/** Like {@link one}, for a stream of any items. A relative URL is resolved by `ApiClient`. */
export const lookUp =
  <const Name extends string, S extends AnySchema | undefined = undefined>(
    name: Name,
    object: One<S>
  ) =>
  <A, E, R>(
    items: Stream.Stream<A, E, R>
  ): Stream.Stream<With<A, Name, Decoded<S>>, E | FetchError, R | ApiClient | Paginator> =>
    Stream.map(
      withChildren(
        items,
        (item) => item,
        { request: "" },
        { bounds: {}, children: [objectChild(name, object)] }
      ),
      ([item, children]) => nestValue(item, children) as With<A, Name, Decoded<S>>
    )

/** A resource taken apart: itself without its children, and those. */
export const of = <A, R>(
  resource: PagedResource<A, R>
): { readonly parent: PagedResource<unknown, R>; readonly children: ReadonlyArray<Child> } => {
  const { children } = compositionOf(resource)
  return { parent: children.length > 0 ? compose(resource, { children: [] }) : resource, children }
}

/**
 * Nests a resource's children in items that you already have as JSON, such as stored ones. At the
 * end, the resource's `onVerdict` is told the verdict on the children.
 */
export const nest = <E, R>(
  resource: PagedResource<unknown, unknown>,
  texts: Stream.Stream<string, E, R>
): Stream.Stream<string, E | FetchError, R | ApiClient | Paginator> =>
  Stream.map(
    withChildren(texts, parseJson, resource.options, compositionOf(resource)),
    ([text, children]) => nestText(text, children)
  )
