/** Effect 4's streams take and give arrays. */
export {
  filter,
  fromIterable,
  head,
  isReadonlyArrayEmpty as isEmpty,
  isReadonlyArrayNonEmpty as isNonEmpty,
  of,
  some
} from "effect4/Array"

export type Chunk<A> = ReadonlyArray<A>

export const empty = <A = never>(): Chunk<A> => []

export const toReadonlyArray = <A>(self: Chunk<A>): ReadonlyArray<A> => self

export const unsafeFromArray = <A>(self: ReadonlyArray<A>): Chunk<A> => self

export const unsafeHead = <A>(self: Chunk<A>): A => self[0] as A
