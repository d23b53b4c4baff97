import * as Context from "effect4/Context"

export * from "effect4/Context"
export { getUnsafe as unsafeGet } from "effect4/Context"

export type Tag<Identifier, Shape> = Context.Key<Identifier, Shape>

/** A `Context.Service` class whose type also tells its shape under Effect 3's name. */
export interface TagClass<Self, Id extends string, Shape> extends Context.Service<Self, Shape> {
  new (_: never): Context.ServiceClass.Shape<Id, Shape> & { readonly Type: Shape }
  readonly key: Id
}

export const Tag =
  <const Id extends string>(id: Id) =>
  <Self, Shape>(): TagClass<Self, Id, Shape> =>
    Context.Service<Self, Shape>()(id) as TagClass<Self, Id, Shape>

export const GenericTag = <Identifier, Shape = Identifier>(
  key: string
): Context.Service<Identifier, Shape> => Context.Service<Identifier, Shape>(key)

export const Reference = <_Self>(): typeof Context.Reference => Context.Reference
