/** The built command keeps copies of real server programs, through edits and deletions. */
import { execFile } from "node:child_process"
import { once } from "node:events"
import { createRequire } from "node:module"
import { promisify } from "node:util"
import { describe, expect, it, onTestFinished } from "vitest"
import { needs } from "../../../test/support/programs.js"
import { onBoth } from "../../sync/test/support/databases.js"
import { MEDIAWIKI, startMediaWiki } from "./servers/mediaWiki.js"
import { cli } from "./support/scratch.js"

const syncInto = (into: string, url: string, flags: ReadonlyArray<string>) =>
  promisify(execFile)(process.execPath, [cli, "sync", url, "--into", into, ...flags])

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1)

const startJsonServer = async (data: object) => {
  const jsonServer = createRequire(import.meta.url)("json-server")
  const server = jsonServer.create().use(jsonServer.router(data)).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${server.address().port}`
  const send = async (method: string, path: string, body?: object) => {
    const headers = { "content-type": "application/json" }
    return (await fetch(origin + path, { method, headers, body: JSON.stringify(body) })).json()
  }
  return { origin, send }
}

onBoth((open) => {
  it("json-server's posts and comments stay equal to it", { timeout: 120_000 }, async () => {
    const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString()
    const { origin, send } = await startJsonServer({
      posts: upTo(23).map((id) => ({ id, title: "Draft", updated: hoursAgo(50 - id) })),
      comments: upTo(40).map((id) => ({ id, postId: (id % 9) + 1, text: "Old" })),
      profile: { name: "Ada" }
    })
    const copy = await open()
    const sync = (...flags: Array<string>) =>
      syncInto(copy.into, `${origin}/posts?_page=1&updated_gte={{since:iso-ms}}`, [
        ...["--changed", "updated", "--check", "/profile"],
        ...["--each", "comments=/posts/{{item:id}}/comments?_page=1", ...flags]
      ])
    const expectEqual = async () => {
      expect(await copy.rows("select id, title, updated from posts order by id")).toEqual(
        await send("GET", "/posts")
      )
      expect(await copy.rows('select id, "postId", text from comments order by id')).toEqual(
        await send("GET", "/comments")
      )
    }
    await sync()
    await expectEqual()

    await send("PATCH", "/posts/2", { title: "Final", updated: hoursAgo(0) })
    await send("POST", "/posts", { id: 24, title: "New", updated: hoursAgo(0) })
    await send("PATCH", "/comments/5", { text: "Edited" })
    await send("DELETE", "/comments/6")
    expect((await sync()).stderr).toContain("posts: 1 added, 1 changed, 1 unchanged, 0 deleted")
    await expectEqual()

    // Its comments go with it.
    await send("DELETE", "/posts/3")
    await sync("--prune")
    await expectEqual()
  })

  describe.runIf(needs("php") && needs(MEDIAWIKI))("MediaWiki", () => {
    it("has its pages and their revisions copied", { timeout: 240_000 }, async () => {
      const titles = upTo(13).map((number) => `Album ${100 + number}`)
      const wiki = await startMediaWiki(titles)
      onTestFinished(wiki.stop)
      const copy = await open()
      const api = `${wiki.origin}/api.php?action=query&format=json&formatversion=2`
      const sync = () =>
        syncInto(copy.into, `${api}&generator=allpages&gapprefix=Album&prop=info`, [
          ...["--table", "pages", "--key", "pageid", "--prune"],
          ...["--each", `revisions=${api}&prop=revisions&rvlimit=2&pageids={{item:pageid}}`],
          ...["--items", "revisions=query.pages[0].revisions"]
        ])
      const stored = () =>
        copy.rows(`select title, length, count(*) as revisions from pages
          join revisions on _parent = pageid group by title, length order by title`)
      const page = (title: string, length = 28, revisions = 1) => ({ title, length, revisions })
      await sync()
      expect(await stored()).toEqual(titles.map((title) => page(title)))

      await wiki.write(["Album 101"], "Remastered")
      await wiki.write(["Album 101", "Album 200"], "Sold out")
      await wiki.remove(["Album 102"])
      await sync()
      expect(await stored()).toEqual([
        page("Album 101", 8, 3),
        ...titles.slice(2).map((title) => page(title)),
        page("Album 200", 8)
      ])
      expect(await copy.values("select count(*) from revisions")).toEqual([15])
    })
  })
})
