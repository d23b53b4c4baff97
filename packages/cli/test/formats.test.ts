/** The flags and commands on pages that are not JSON. */
import { createServer } from "node:http"
import { expect, it } from "vitest"
import { idsIn, listen, range, scratch, useCommand } from "./support.js"

const pagepace = useCommand()

const serve = async (answer) => {
  const server = createServer((request, response) =>
    response.end(
      answer(new URL(request.url ?? "", "http://localhost").searchParams, request, response)
    )
  )
  return `http://127.0.0.1:${await listen(server)}/records`
}

it("names the flag for CSV that is ambiguous, and reads it with that", async () => {
  const url = await serve(() => "name\tprice, net\n007\t12,50\n")
  const get = (...flags) => pagepace.run(["get", url, "--paginate=none", ...flags])
  expect(await get()).toMatchObject({ code: 1, stderr: expect.stringContaining("--delimiter") })
  expect((await get("--delimiter=tab")).stdout).toBe('{"name":"007","price, net":"12,50"}\n')
  expect((await get("--input=xml")).stderr).toMatch(/is not XML/)
  expect(await get("--input=xml", "--delimiter=;")).toMatchObject({ code: 2 })
})

it("pages by range when told to, though the server does not offer it", async () => {
  const url = await serve((_, { headers }) => {
    const start = Number(/^items=(\d+)-/.exec(headers.range)?.[1] ?? 0)
    return JSON.stringify(
      range(1, 23)
        .slice(start, start + 10)
        .map((id) => ({ id }))
    )
  })
  const { stdout } = await pagepace.run(["get", url, "--paginate=range"])
  expect(idsIn(stdout)).toEqual(range(1, 23))
})

it.each([
  ["ISO 8601", (date) => date.toISOString()],
  ["RSS", (date) => date.toUTCString()],
  ["Unix time", (date) => date.getTime() / 1000]
])("syncs XML from its mark, with times as in %s", async (_name, write) => {
  const days = range(1, 5).map((day) => new Date(Date.UTC(2024, 0, day)))
  const asked: Array<string> = []
  const url = await serve((query) => {
    asked.push(query.get("since"))
    const records = days
      .filter((date) => date >= new Date(query.get("since")))
      .map((date) => `<record id="${date.getUTCDate()}"><at>${write(date)}</at></record>`)
    return `<records total="${records.length}">${records.join("")}</records>`
  })
  const flags = ["--into", scratch().at("copy.db"), "--key=@id", "--changed=at"]
  const sync = () => pagepace.run(["sync", `${url}?since={{since}}`, ...flags])
  expect(await sync()).toMatchObject({ code: 0, stderr: expect.stringMatching(/5 added/) })
  expect(await sync()).toMatchObject({ code: 0, stderr: expect.stringMatching(/1 unchanged/) })
  expect(asked.at(-1)).toMatch(/^2024-01-04T23:59/)
})

it("inspects CSV, and keeps its flags in the program that it prints", async () => {
  const url = await serve(() => "id:title\n1:A\n")
  const { stdout } = await pagepace.run(["inspect", url, "--delimiter=:"])
  expect(stdout).toMatch(/title: Schema\.String.*delimiter: ":"/s)
})
