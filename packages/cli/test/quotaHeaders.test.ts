import { readJob } from "pagepace/internal"
import { describe, expect, it } from "vitest"
import { serve } from "../../node/test/client/support.js"
import { context } from "../src/args/context.js"
import { idsIn, pageOf, range, useCommand } from "./support.js"

const { run } = useCommand()

it("keeps within a quota whose headers only the flag names", async () => {
  let [endsAt, used, rejections] = [0, 0, 0]
  const server = await serve((response, { url }) => {
    if (Date.now() >= endsAt) [endsAt, used] = [Date.now() + 600, 0]
    if (++used > 3) rejections++
    const page = pageOf(server.url + url)
    response
      .writeHead(used > 3 ? 429 : 200, { "X-Left": 3 - used, "X-Wait": endsAt - Date.now() })
      .end(JSON.stringify({ page, total_pages: 9, items: [{ id: page }] }))
  })
  const names = "remaining=X-Left, reset=X-Wait, unit=ms"
  const { stdout } = await run(["get", `${server.url}/items`, "--quota-headers", names])
  expect([idsIn(stdout), rejections]).toEqual([range(1, 9), 0])
})

describe("refuses", () => {
  it.each([
    ["X-Left", /cannot read "X-Left".*remaining=/],
    ["remainig=X-Left", /Did you mean remaining/],
    ["reset=X-Wait", /needs remaining/],
    ["remaining=A,remaining=B", /Repeat the flag/],
    ["remaining=A,unit=hours", /unit=s or unit=ms/]
  ])("%s", (typed, advice) =>
    expect(() =>
      readJob({ url: "https://api.example.com", "quota-headers": typed }, context)
    ).toThrow(advice)
  )
})
