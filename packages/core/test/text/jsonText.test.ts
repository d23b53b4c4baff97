import * as fc from "effect/FastCheck"
import { expect, test } from "vitest"
import * as JsonText from "../../src/JsonText.js"
import { getPath } from "../../src/paging/path.js"
import { isUnfinishedJson, parseJson } from "../../src/text/json.js"
import { itemTexts } from "../../src/text/jsonOutline.js"

const SCALARS = ["20.50", "-0", "2e999", "1E+2", "0.12345678901234567890123", "null", "true"]
const STRINGS = ['""', '" a "', '"\\""', '"\\\\"', '"\\\\\\" ]"', '"},{"', '"\\u00e9\\/é😀"']
const NAMES = ['"a"', '"b"', '"a.b"', '"\\u0061"', '"2"', '"1"', '"__proto__"']

/** JSON as tokens, spelled in ways that printing a parsed value would change. */
const { tokens } = fc.letrec((tie) => {
  const list = (open, part, close) =>
    fc
      .array(part, { maxLength: 4 })
      .map((parts) => [open, ...parts.flatMap((one) => [",", ...one]).slice(1), close])
  const field = fc.tuple(fc.constantFrom(...NAMES), tie("tokens"))
  return {
    tokens: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...SCALARS, ...STRINGS).map((token) => [token]),
      list("[", tie("tokens"), "]"),
      list(
        "{",
        field.map(([name, value]) => [name, ":", ...value]),
        "}"
      )
    )
  }
})

const spaces = fc.array(fc.constantFrom("", "", " ", "\r\n\t "), { minLength: 1 })
const documents = fc.tuple(tokens, spaces).map(([parts, gaps]) => ({
  compact: parts.join(""),
  spaced: ["", ...parts].map((part, at) => part + gaps[at % gaps.length]).join("")
}))
const paths = fc.array(fc.constantFrom("a", "b", "[]", "0", "-1"), { maxLength: 3 })

test("the texts at any path are the parsed items, spelled as they were sent", () => {
  let found = 0
  fc.assert(
    fc.property(documents, paths, ({ compact, spaced }, keys) => {
      const value = getPath(JSON.parse(spaced), keys)
      const texts = itemTexts(spaced, keys)
      const text = JsonText.at(keys)(spaced)
      if (value === undefined) return void expect([texts, text]).toEqual([undefined, undefined])
      expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(value))
      const items = [value].flat()
      expect(texts.map((text) => JSON.parse(text))).toEqual(items.map((item) => item ?? null))
      for (const text of texts) if (text !== "null") expect(compact).toContain(text)
      if (keys.length > 0) found += texts.length
    }),
    { seed: 1, numRuns: 3000 }
  )
  expect(found).toBeGreaterThan(200)
})

test("fields and elements agree with JSON.parse", () => {
  fc.assert(
    fc.property(documents, ({ compact, spaced }) => {
      const fields = JsonText.fields(spaced)
      const elements = JsonText.elements(spaced)
      expect(elements && `[${elements}]`).toBe(compact[0] === "[" ? compact : undefined)
      expect(
        fields && new Map([...fields].map(([name, text]) => [name, JSON.parse(text)]))
      ).toEqual(compact[0] === "{" ? new Map(Object.entries(JSON.parse(compact))) : undefined)
    }),
    { seed: 2, numRuns: 1000 }
  )
})

test.each([
  ['{"edges":[{"node":{"a": 1.0}},{"node":2},{}]}', "edges [] node", ['{"a":1.0}', "2", "null"]],
  ['{"m":{"x":1.0,"9":2.0,"3":3.0,"x":4.0}}', "m *", ["3.0", "2.0", "4.0"]],
  ['{"x":[1],"*":[2.0]}', "*", ["2.0"]],
  ['{"a":[1],"\\u0061":[2.0]}', "a", ["2.0"]],
  ['{"a.b":[1],"a":{"b":[2]}}', "a b", ["2"]],
  ['{"a.b":[1],"a":{}}', "a b", ["1"]],
  [' { "2" : 1 , "1" : " " } ', "", ['{"2":1,"1":" "}']]
])("%s at '%s'", (json, path, expected) => {
  expect(itemTexts(json, path.split(" ").filter(Boolean))).toEqual(expected)
})

test("fields keep the order in which they were written", () => {
  expect([...JsonText.fields('{"2024":1,"2023":2}').keys()]).toEqual(["2024", "2023"])
})

test("millions of strings or escapes in one item do not overflow a stack", () => {
  for (const item of [`[${'"a",'.repeat(5e6)}1]`, `["${"\\n".repeat(5e6)}"]`]) {
    expect(itemTexts(`[${item}]`, [])[0] === item).toBe(true)
  }
})

/** Valid JSON with a few characters dropped, doubled or replaced. */
const damaged = fc
  .tuple(
    documents,
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...'"\\[]{},: \0')), {
      minLength: 1,
      maxLength: 3
    })
  )
  .map(([{ spaced }, edits]) =>
    edits.reduce((text, [place, dropped, added]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + added + text.slice(at + dropped)
    }, spaced)
  )

const outcomeOf = (read) => {
  try {
    return read()
  } catch (error) {
    return error.name
  }
}

test("on damaged text the scanner ends, and makes nothing up", () => {
  fc.assert(
    fc.property(damaged, paths, (text, keys) => {
      const found = outcomeOf(() => [
        ...(itemTexts(text, keys) ?? []),
        ...(JsonText.elements(text) ?? []),
        ...(JsonText.fields(text)?.values() ?? [])
      ])
      if (found === "SyntaxError") return
      const length = found.filter((part) => part !== "null").join("").length
      expect(length).toBeLessThanOrEqual(2 * text.length)
    }),
    { seed: 3, numRuns: 2000 }
  )
})

test("parseJson takes and refuses what JSON.parse does, beside a big integer too", () => {
  const print = (value) =>
    JSON.stringify(value, (_, part) => (typeof part === "bigint" ? Number(part) : part))
  fc.assert(
    fc.property(damaged, (part) => {
      const text = `[12345678901234567890,${part}]`
      expect(outcomeOf(() => print(parseJson(text)))).toBe(outcomeOf(() => print(JSON.parse(text))))
    }),
    { seed: 4, numRuns: 2000 }
  )
})

test("an array or object is unfinished wherever it is cut, and only then", () => {
  fc.assert(
    fc.property(documents, fc.nat(), ({ spaced }, place) => {
      const text = `[${spaced}]`
      expect(isUnfinishedJson(text)).toBe(false)
      expect(isUnfinishedJson(text.slice(0, 1 + (place % (text.length - 1))))).toBe(true)
    }),
    { seed: 5, numRuns: 1000 }
  )
})
