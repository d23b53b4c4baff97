/**
 * An item's print: 64 bits for its key, and 29 for all that it holds. An item with no key is its own
 * key. Checkpoints hold prints, so a change to any of this needs a migration in `older.ts`.
 */
import { getPath, isObject, type Keys } from "../path.js"

/** A print is three numbers in a row: the two halves of the key, and the content. */
export const WIDTH = 3

/** The low bits of a content say in which pass it was met. They are never all 0. */
export const STAMP = 7

/** Stirs a number into a digest. */
export const stir = (digest: number, number: number): number => {
  const mixed = Math.imul(digest ^ number, 0x9e3779b1)
  return mixed ^ (mixed >>> 15)
}

const float = new Float64Array(1)
const halves = new Int32Array(float.buffer)

export const stirNumber = (digest: number, value: number): number => {
  if ((value | 0) === value) return stir(digest, value)
  float[0] = value
  return stir(stir(~digest, halves[0] ?? 0), halves[1] ?? 0)
}

/** The two halves of the key in hand. One walk stirs both, and allocates nothing. */
const key = new Int32Array(2)

const stirKeyText = (text: string, flip = 0): void => {
  let high = stir((key[0] ?? 0) ^ flip, ~text.length)
  let low = stir((key[1] ?? 0) ^ flip, ~text.length)
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    high = stir(high, code)
    low = stir(low, code)
  }
  key[0] = high
  key[1] = low
}

const stirKeyBracket = (bracket: number): void => {
  key[0] = stir(~(key[0] ?? 0), bracket)
  key[1] = stir(~(key[1] ?? 0), bracket)
}

/** The parser bounds the depth, so no walk here can overflow the stack. */
const stirKey = (value: unknown): void => {
  if (typeof value === "number") {
    key[0] = stirNumber(key[0] ?? 0, value)
    key[1] = stirNumber(key[1] ?? 0, value)
  } else if (typeof value === "string") stirKeyText(value)
  else if (typeof value !== "object" || value === null) stirKeyText(`${value}`, -1)
  else {
    stirKeyBracket(1)
    if (Array.isArray(value)) for (const element of value) stirKey(element)
    else {
      for (const name in value) {
        stirKeyText(name)
        stirKey((value as Record<string, unknown>)[name])
      }
    }
    stirKeyBracket(2)
  }
}

/** Takes two characters at a step. */
const stirText = (start: number, text: string): number => {
  let digest = stir(start, ~text.length)
  let at = 1
  for (; at < text.length; at += 2) {
    digest = stir(digest, text.charCodeAt(at - 1) | (text.charCodeAt(at) << 16))
  }
  return at === text.length ? stir(digest, text.charCodeAt(at - 1)) : digest
}

const stirContent = (start: number, value: unknown): number => {
  if (typeof value === "string") return stirText(start, value)
  if (typeof value === "number") return stirNumber(start, value)
  if (typeof value !== "object" || value === null) return stirText(~start, `${value}`)
  let digest = stir(~start, 1)
  if (Array.isArray(value)) for (const element of value) digest = stirContent(digest, element)
  else {
    for (const name in value) {
      digest = stirContent(stirText(digest, name), (value as Record<string, unknown>)[name])
    }
  }
  return stir(~digest, 2)
}

/** The print of each value, unstamped. `path` leads to its key. */
export const printsOf = (values: ReadonlyArray<unknown>, path?: Keys): Int32Array => {
  const prints = new Int32Array(values.length * WIDTH)
  const name = path?.length === 1 ? path[0] : undefined
  for (let at = 0; at < values.length; at++) {
    const value = values[at]
    const own = name !== undefined && isObject(value) ? value[name] : path && getPath(value, path)
    key[0] = 0x811c9dc5
    key[1] = 0x2545f491
    stirKey(own ?? value)
    prints[at * WIDTH] = key[0] ?? 0
    prints[at * WIDTH + 1] = key[1] ?? 0
    if (own !== undefined) prints[at * WIDTH + 2] = stirContent(0x6a09e667, value) & ~STAMP
  }
  return prints
}
