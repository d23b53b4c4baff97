/** A mirror of a real json-server behind a real rate limiter, from one file, on two nights. */
import { execFile } from "node:child_process"
import { once } from "node:events"
import { readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { setTimeout as sleep } from "node:timers/promises"
import { promisify } from "node:util"
import { Ajv } from "ajv"
import { rateLimit } from "express-rate-limit"
import { ProjectError, run } from "pagepace/promise"
import { expect, it, onTestFinished } from "vitest"
import { parse } from "yaml"
import { openSqlite } from "../../sync/test/support/databases.js"
import { cli } from "./support/scratch.js"

const require = createRequire(import.meta.url)
const jsonServer = require("json-server")

const some = (count, make) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, ...make(at + 1) }))
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString()

const startBlog = async () => {
  const router = jsonServer.router({
    users: some(23, (id) => ({ name: `User ${id}`, mail: `u${id}@example.invalid` })),
    tags: some(140, (id) => ({ name: `tag-${id}` })),
    photos: some(310, (id) => ({ title: `Photo ${id}`, updated: daysAgo(id) })),
    posts: some(12, (id) => ({ title: `Post ${id}`, updated: daysAgo(id) })),
    comments: some(30, (id) => ({ postId: (id % 12) + 1, text: `Comment ${id}` }))
  })
  const statuses = []
  const note = (_, response, next) => {
    response.on("finish", () => statuses.push(response.statusCode))
    next()
  }
  const limiter = rateLimit({
    windowMs: 1000,
    limit: 15,
    standardHeaders: "draft-8",
    skip: ({ method }) => method !== "GET"
  })
  const server = jsonServer.create().use(note, limiter, router).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${server.address().port}`
  const edit = async (method, path, body) => {
    const headers = { "content-type": "application/json" }
    const response = await fetch(origin + path, { method, headers, body: JSON.stringify(body) })
    expect(response.ok).toBe(true)
  }
  return { origin, statuses, edit, state: () => router.db.getState() }
}

const projectFor = (origin) => `into: shop.db
sources:
  blog:
    url: ${origin}
    lists:
      users: { url: "/users?_page=1", exclude: mail, prune: true }
      tags: { url: "/tags?_page=1&_limit=25", prune: true }
      photos: { url: "/photos?_page=1&_limit=50&updated_gte={{since}}", changed: updated, prune: 7d }
      posts:
        url: /posts?_page=1&updated_gte={{since}}
        changed: updated
        each:
          comments: /posts/{{item:id}}/comments?_page=1
`

it("five tables equal the server, before and after edits", async () => {
  const [blog, copy] = await Promise.all([startBlog(), openSqlite()])
  const file = copy.into.replace("shop.db", "pagepace.yaml")
  writeFileSync(file, projectFor(blog.origin))
  const expectMirrored = async () => {
    for (const [table, items] of Object.entries(blog.state())) {
      const stored = await copy.values(`select _pagepace_json from ${table} order by id`)
      expect(
        stored.map((json) => JSON.parse(json)),
        table
      ).toEqual(items.map(({ mail, ...item }) => item))
    }
  }
  await promisify(execFile)(process.execPath, [cli, "run", file])
  await expectMirrored()

  // A new run cannot know what the last one left of the current window.
  await sleep(1000)
  const updated = daysAgo(0)
  await blog.edit("DELETE", "/users/7")
  await blog.edit("PATCH", "/tags/99", { name: "renamed" })
  await blog.edit("PATCH", "/photos/200", { title: "Cropped", updated })
  await blog.edit("POST", "/photos", { title: "New", updated })
  await blog.edit("POST", "/comments", { postId: 9, text: "Late" })
  await blog.edit("PATCH", "/posts/9", { updated })
  const warnings = []
  const { lists } = await run(file, { onWarning: (warning) => warnings.push(warning) })
  await expectMirrored()
  expect(lists).toMatchObject([
    { name: "users", ok: true, deleted: 1 },
    { name: "tags", ok: true, changed: 1 },
    { name: "photos", ok: true, added: 1, changed: 1, requests: 1 },
    { name: "posts", ok: true, changed: 1 }
  ])
  expect([warnings, blog.statuses.filter((status) => status >= 400)]).toEqual([[], []])
  expect(readFileSync(copy.into, "latin1")).not.toContain("example.invalid")
}, 60_000)

it("the promise API rejects with a ProjectError", async () => {
  await expect(run({ sources: {} })).rejects.toBeInstanceOf(ProjectError)
})

it("the JSON Schema takes that project, and refuses what the command refuses", () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(
    require("pagepace/project.schema.json")
  )
  const text = projectFor("https://blog.example")
  expect(
    isValid(parse(`x-kept: [1]\nheaders: { A: b }\n${text}`)),
    JSON.stringify(isValid.errors)
  ).toBe(true)
  const faults = [
    text.replace("changed:", "chnaged:"),
    text.replace("prune: 7d", "prune: 7"),
    `${text}url: /a`
  ]
  expect(faults.map((fault) => isValid(parse(fault)))).toEqual([false, false, false])
})
