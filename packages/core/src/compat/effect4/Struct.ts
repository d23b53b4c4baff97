import * as Struct from "effect4/Struct"

export const pick = <S extends object, const Keys extends ReadonlyArray<keyof S>>(
  self: S,
  ...keys: Keys
): Struct.Simplify<Pick<S, Keys[number]>> => Struct.pick(self, keys)

export const omit = <S extends object, const Keys extends ReadonlyArray<keyof S>>(
  self: S,
  ...keys: Keys
): Struct.Simplify<Omit<S, Keys[number]>> => Struct.omit(self, keys)
