import * as FastCheck from "effect/FastCheck"
import { expect, test } from "vitest"
import {
  isUnfinishedJson,
  JsonTooDeep,
  maxJsonDepth,
  parseJson,
  stringifyJson
} from "../../src/text/json.js"

test.each([
  ["9007199254740991", 9007199254740991],
  ["9007199254740993", 9007199254740993n],
  ['{"a":[-9007199254740993,0.1,1e30]}', { a: [-9007199254740993n, 0.1, 1e30] }],
  ['"12345678901234567890"', "12345678901234567890"],
  ['{"a":1,"a":12345678901234567890}', { a: 12345678901234567890n }],
  [`1${"0".repeat(400)}`, 10n ** 400n]
])("parses case %#", (text, expected) => {
  expect(parseJson(text)).toEqual(expected)
})

test("any value with a big integer in it survives a round trip", () => {
  const big = FastCheck.bigInt({ min: 2n ** 53n, max: 2n ** 80n })
  FastCheck.assert(
    FastCheck.property(FastCheck.json(), big, (json, id) => {
      const text = `[${JSON.stringify(JSON.parse(json))},${id}]`
      expect(stringifyJson(parseJson(text))).toBe(text)
    }),
    { seed: 1 }
  )
})

test.each([
  '{"__proto__":{"a":1},"id":12345678901234567890}',
  '{"isLosslessNumber":true,"id":12345678901234567890}'
])("%s is only data", (text) => expect(stringifyJson(parseJson(text))).toBe(text))

test.each([0, 300_000])("depth is limited, in a text padded by %i", (padding) => {
  const nested = (depth: number) =>
    `${"[".repeat(depth)}"\\"${"[".repeat(padding)}\\\\"${"]".repeat(depth)}`
  expect(parseJson(nested(maxJsonDepth))).toBeInstanceOf(Array)
  expect(() => parseJson(nested(maxJsonDepth + 1))).toThrow(JsonTooDeep)
})

test.each([
  ['{"a":[1', true],
  ['{"a":"}', true],
  ['{"a":nope}', false],
  ["plain text {", false]
])("is %s unfinished: %s", (text, expected) => {
  expect(isUnfinishedJson(text)).toBe(expected)
})
