import * as Option from "effect4/Option"
import * as Schema4 from "effect4/Schema"
import * as SchemaGetter from "effect4/SchemaGetter"

export * from "effect4/Schema"

export type Schema<A, I = A> = Schema4.Codec<A, I>

export const Union = <const Members extends ReadonlyArray<Schema4.Top>>(
  ...members: Members
): Schema4.Union<Members> => Schema4.Union(members)

/** A field that may be missing or null, and is left out in both cases. */
export const optionalWith = <A, I>(
  schema: Schema<A, I>,
  _options: { readonly nullable: true }
): Schema4.decodeTo<Schema4.optional<Schema<A>>, Schema4.optional<Schema4.NullOr<Schema<A, I>>>> =>
  Schema4.optional(Schema4.NullOr(schema)).pipe(
    Schema4.decodeTo(Schema4.optional<Schema<A>>(Schema4.toType(schema)), {
      decode: SchemaGetter.transformOptional(
        Option.filter((value): value is A | undefined => value !== null)
      ),
      encode: SchemaGetter.passthrough({ strict: false })
    })
  )
