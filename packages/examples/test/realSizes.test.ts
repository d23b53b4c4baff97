/** Real server programs, each read from its URL alone in nearly the fewest requests. */
import { subscribe, unsubscribe } from "node:diagnostics_channel"
import { Effect } from "effect"
import { PagedResource } from "pagepace"
import { NodePagepace } from "pagepace/node"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { needs } from "../../../test/support/programs.js"
import { REST_FRAMEWORK, startDjango } from "./servers/django.js"
import { startFeathers } from "./servers/frameworks.js"
import { MEDIAWIKI, startMediaWiki } from "./servers/mediaWiki.js"

const MOST_EXTRA = 4

const serving = (start) => {
  let server: { origin: string; stop: () => Promise<void> }
  beforeAll(async () => {
    server = await start()
  }, 300_000)
  afterAll(() => server?.stop())
  return (path) => server.origin + path
}

/** The items at a URL whose largest page holds `largest`, once their cost has been checked. */
const readCheaply = async (request: string, largest: number) => {
  let requests = 0
  const count = () => requests++
  subscribe("undici:client:sendHeaders", count)
  const items = await PagedResource.fetchAll(PagedResource.make({ request, strict: true }))
    .pipe(Effect.provide(NodePagepace.layer()), Effect.runPromise)
    .finally(() => unsubscribe("undici:client:sendHeaders", count))
  const fewest = Math.ceil(items.length / largest)
  expect(requests).toBeGreaterThanOrEqual(fewest)
  expect(requests).toBeLessThanOrEqual(fewest + MOST_EXTRA)
  return items
}

const albums = Array.from({ length: 730 }, (_, at) => ({ id: at + 1 }))

describe("Feathers", () => {
  const url = serving(() => startFeathers(albums))

  it("is read in pages of 40", async () => {
    expect(await readCheaply(url("/albums"), 40)).toEqual(albums)
  })
})

describe.runIf(needs(REST_FRAMEWORK))("Django REST framework", () => {
  const url = serving(() => startDjango(albums.length))

  it.each([
    ["/pages", 100],
    ["/offsets", 100],
    ["/cursors", 100],
    ["/fixed", 50]
  ])("is read from %s in pages of %i", async (path, largest) => {
    expect(await readCheaply(url(path), largest)).toEqual(albums)
  })
})

describe.runIf(needs("php") && needs(MEDIAWIKI))("MediaWiki", () => {
  const titles = Array.from({ length: 520 }, (_, at) => `Album ${at + 101}`)
  const url = serving(() => startMediaWiki(titles))

  it.each([
    ["list=allpages&apprefix=Album"],
    ["list=backlinks&bltitle=Main_Page"],
    ["generator=allpages&gapprefix=Album"]
  ])("is read from %s in pages of 500", async (query) => {
    const pages = await readCheaply(url(`/api.php?action=query&format=json&${query}`), 500)
    expect(pages.map(({ title }) => title).sort()).toEqual(titles)
  })
})
