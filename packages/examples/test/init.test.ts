/** `init` on the OpenAPI file that a real program serves, and `run` on what it prints. */
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { startLoopBack } from "./servers/frameworks.js"
import { makeScratch } from "./support/scratch.js"

it("mirrors LoopBack from its own OpenAPI file", { timeout: 120_000 }, async () => {
  const albums = Array.from({ length: 83 }, (_, at) => ({ id: at + 1, format: "LP" }))
  const server = await startLoopBack(albums)
  const scratch = makeScratch({})
  onTestFinished(() => server.stop().finally(scratch.remove))

  const script = `pagepace init --openapi ${server.origin}/openapi.json > pagepace.yaml
    pagepace run --summary out.json`
  const { code, output } = await scratch.run(".", ["sh", "-ec", script])
  expect(code, output).toBe(0)
  const { lists } = JSON.parse(readFileSync(join(scratch.folder, "out.json"), "utf8"))
  expect(lists).toMatchObject([{ name: expect.stringContaining("albums"), ok: true, added: 83 }])
})
