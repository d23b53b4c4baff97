import { FastCheck as fc } from "effect"
import { expect, it } from "vitest"
import { ndjson } from "../src/output/format.js"

it("prints a page as it would print each item alone, whatever the items hold", () => {
  const awkward = fc.constantFrom("~|~", [1, "~|~", 2], ["~|~"], ',"~|~",', {
    a: ["x", "~|~", "y"]
  })
  const pages = fc.array(fc.oneof(fc.jsonValue(), awkward), { minLength: 1 })
  fc.assert(
    fc.property(pages, (items) => {
      expect(ndjson.encode(items, 0)).toBe(
        items.map((item) => `${JSON.stringify(item)}\n`).join("")
      )
    }),
    { seed: 1, numRuns: 300 }
  )
})
