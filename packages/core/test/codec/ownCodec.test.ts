import { expect, it } from "vitest"
import { idsAt, read, readOne, upTo } from "./support.js"

/** `31 | 1 2 3 .` is a total and some ids. */
const input = {
  name: "a list of words",
  isCutOff: ({ text }) => !text.endsWith("."),
  decode: async ({ text }) => {
    const [total, ids] = text.slice(0, -1).split("|")
    if (ids === undefined) throw new Error("it has no bar")
    return { total: Number(total), items: ids.match(/\d+/g)?.map((id) => ({ id })) ?? [] }
  }
}

it("pages what a user's codec gives, and asks again for what it calls cut off", async () => {
  let count = 0
  const { texts, verdict } = await read(
    (query) => ({ body: `31 | ${idsAt(query, 31).join(" ")} ${++count === 1 ? "" : "."}` }),
    { input }
  )
  expect([texts, verdict?.kind]).toEqual([upTo(31).map((id) => `{"id":"${id}"}`), "Complete"])
})

it("reports what a codec throws", async () => {
  const { error } = await readOne("31.", "text/plain", { input })
  expect(error).toMatchObject({ _tag: "BodyError", reason: "NotJson" })
  expect(error?.message).toMatch(/is not valid a list of words: it has no bar/)
})

it("refuses a format that it does not know, before any request", async () => {
  const { error, urls } = await readOne("", "text/plain", { input: "yaml" as never })
  expect([error?.message, urls]).toEqual([expect.stringMatching(/input.*ndjson, csv, xml/), []])
})
