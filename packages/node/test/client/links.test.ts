import { fetchAll } from "pagepace/promise"
import { expect, test } from "vitest"
import { serve } from "./support.js"

/** Two pages. The first links to what `next` makes of the server's own origin. */
const twoPages = (next: (origin: string) => string) =>
  serve((response, { url, headers }) => {
    const isSecond = url.includes("after=")
    const link = isSecond ? null : next(`http://${headers.host}`)
    response.end(JSON.stringify({ data: [{ id: isSecond ? 2 : 1 }], next: link }))
  })

const variables = { token: "hush77e1" }

test("no variable is filled into a link, at home or away", async () => {
  const away = await twoPages(() => "")
  for (const origin of [undefined, away.url]) {
    const home = await twoPages((own) => `${origin ?? own}/more?after=x&k={token}&u={unknown}`)
    const options = { variables, allowedOrigins: [away.url] }
    expect(await fetchAll(`${home.url}/items?key={token}`, options)).toHaveLength(2)
    const { url } = (origin ? away : home).seen.at(-1)
    expect(url).toBe(`/more?after=x&k={token}&u={unknown}${origin ? "" : "&key=hush77e1"}`)
  }
})

test("another origin gets nothing by repeating the user's own parameter", async () => {
  const away = await twoPages(() => "")
  const home = await twoPages(() => `${away.url}/more?after=x&key={token}`)
  const options = { baseUrl: home.url, variables, allowedOrigins: [away.url] }
  expect(await fetchAll("/items?key={token}", options)).toHaveLength(2)
  expect(away.seen.map(({ url }) => url)).toEqual(["/more?after=x&key={token}"])
})

test.each(["api_key=hush77e1", "api_key={token}"])(
  "%s in the base URL goes with each link on its origin, and with no other",
  async (pair) => {
    const away = await twoPages(() => "")
    for (const origin of [undefined, away.url]) {
      const home = await twoPages((own) => `${origin ?? own}/v1/items?after=x`)
      const baseUrl = `${home.url}/v1?${pair}&lang=de`
      await fetchAll("/items", { baseUrl, variables, allowedOrigins: [away.url] })
      const { url } = (origin ? away : home).seen.at(-1)
      expect(url).toBe(`/v1/items?after=x${origin ? "" : "&api_key=hush77e1"}`)
    }
  }
)

test.each([
  ["link", "utf8"],
  ["link", "latin1"],
  ["location", "utf8"]
])("a URL in a %s header may be spelt in %s", async (name, charset) => {
  const next = Buffer.from("/städte?city=Köln&after=1", charset).toString("latin1")
  const { url, seen } = await serve((response, { url }) => {
    if (url.includes("after=")) return response.end('[{"id":2}]')
    if (name === "location") return response.writeHead(302, { location: next }).end()
    response.writeHead(200, { link: `<${next}>; rel="next"` }).end(Buffer.from('[{"id":1}]'))
  })
  await fetchAll(url)
  expect(seen[1].url).toBe("/st%C3%A4dte?city=K%C3%B6ln&after=1")
})
