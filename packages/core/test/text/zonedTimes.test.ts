import { expect, it } from "vitest"
import { instantOf, parse } from "../../src/text/time.js"

it.each([
  ["2026-07-01T14:00:00+02:00[Europe/Paris]", "2026-07-01T12:00:00Z"],
  ["2026-07-01T14:00:00.25[Europe/Paris]", "2026-07-01T12:00:00.250Z"],
  ["2026-03-29T01:30[Europe/Paris]", "2026-03-29T00:30:00Z"],
  ["2026-03-29T00:30[!America/Los_Angeles][u-ca=iso8601]", "2026-03-29T07:30:00Z"],
  ["2026-07-01T12:00:00Z[UTC]", "2026-07-01T12:00:00Z"],
  ["2026-07-01 12:00:00 +0000 UTC", "2026-07-01T12:00:00Z"],
  ["2026-07-01 05:00:00.123456789 -0700 PDT m=+0.001", "2026-07-01T12:00:00.123Z"],
  ["2026-07-01 15:00:00 +0300 +03", "2026-07-01T12:00:00Z"]
])("%s is %s, sent or typed", (text, utc) => {
  expect([instantOf(text), parse(text, 0)]).toEqual([Date.parse(utc), Date.parse(utc)])
})

it("an unknown zone with no offset is no time", () => {
  expect(instantOf("2026-07-01T14:00:00[Europe/Atlantis]")).toBeUndefined()
})
