// Type-checks and runs every sample in README.md and docs/, against the built package.
// The guides' commands are in guides.test.ts.
import { existsSync } from "node:fs"
import { join } from "node:path"
import { transformSync } from "esbuild"
import type { FakeApi } from "pagepace/testing"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { needs, startRedis } from "../../../test/support/programs.js"
import { guard } from "./support/loopbackOnly.js"
import { startApi, startShop } from "./support/routes.js"
import { type Block, blocksIn, commandsIn, isGuide, kindOf, readPages } from "./support/samples.js"
import { cli, makeScratch, root, type Scratch } from "./support/scratch.js"
import {
  holdsFunction,
  isAboutOpenPart,
  type Snippet,
  snippetsIn,
  toStatement
} from "./support/snippets.js"

vi.setConfig({ maxConcurrency: 3, testTimeout: 200_000 })

const pages = readPages(root)
const blocks = pages.flatMap(blocksIn)
const written = (...languages: Array<string>) =>
  blocks.filter(({ language }) => languages.includes(language))
const isTest = ({ code }: Block) => /from "(@effect\/)?vitest"/.test(code)
const toName = (text: string) => text.replace(/\W+/g, "-")
const folderOf = ({ place }: Block) => toName(place)
const namedOn = (page: string) => blocks.filter((block) => block.page === page && block.name)
const filesOn = (page: string) => blocks.filter((block) => block.page === page && block.file)
const shellBlocks = written("sh").filter((block) => !isGuide(block))

const effect4Page = "docs/reference/effect4.md"
const documentedRedis = "redis://localhost:6379"
const hasRedis = needs("redis-server")

let api: FakeApi.Server
let redis: Awaited<ReturnType<typeof startRedis>> | undefined
let scratch: Scratch

beforeAll(async () => {
  if (!existsSync(cli)) throw new Error("The samples run against the build: run `npm run build`.")
  api = await startApi()
  redis = hasRedis ? await startRedis() : undefined
  scratch = makeScratch({
    DISCOGS_BASE_URL: api.origin,
    SHOP_TOKEN: "shop-token",
    CLIENT_SECRET: "client-secret",
    DISCOGS_TOKEN: "discogs-token",
    API_TOKEN: "api-token"
  })
})

afterAll(async () => {
  scratch?.remove()
  await Promise.all([api?.close(), redis?.stop()])
})

const expectSuccess = ({ code, output }: { code: number | null; output: string }) =>
  expect(code, output).toBe(0)

/** Each sample gets servers of its own, so that none waits for the quota that another has spent. */
const withOwnServers = async (use: (localise: (code: string) => string) => Promise<void>) => {
  const [own, shop] = await Promise.all([startApi(), startShop()])
  await use((code) =>
    code
      .replace(/https:\/\/(api|auth)\.(discogs|example)\.com/g, own.origin)
      .replaceAll("http://127.0.0.1:8080", own.origin)
      .replaceAll("https://shop.example", shop.origin)
      .replaceAll(documentedRedis, redis?.url ?? "")
  ).finally(() => Promise.all([own.close(), shop.close()]))
}

const typeCheck = (folder: string) => {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: "ES2022",
    module: "NodeNext",
    moduleDetection: "force",
    types: ["node"],
    skipLibCheck: true,
    noEmit: true
  }
  scratch.write(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  return scratch.run(folder, [process.execPath, join(root, "node_modules/typescript/bin/tsc")])
}

/** The library's modules, and the lines that import them all. */
const readModules = async () => {
  const entries = await Promise.all(
    ["", "/node", "/redis", "/sync", "/testing", "/discogs"].map(async (path) => ({
      from: `pagepace${path}`,
      names: Object.keys(await import(`pagepace${path}`))
    }))
  )
  return {
    modules: new Set(entries.flatMap(({ names }) => names)),
    imports: entries.map(({ names, from }) => `import { ${names} } from "${from}"\n`).join("")
  }
}

test("every block is a sample that runs, or is marked as not being code", () => {
  const languages = ["ts", "js", "sh", "text", "json", "xml", "yaml"]
  expect(blocks.filter(({ language }) => !languages.includes(language))).toEqual([])
  expect(
    shellBlocks
      .flatMap(({ code }) => commandsIn(code))
      .filter((command) => kindOf(command) === "unknown")
  ).toEqual([])
  expect(written("ts").length).toBeGreaterThan(0)
})

describe.concurrent("samples", () => {
  test("the TypeScript compiles strictly", async () => {
    for (const block of written("ts")) {
      scratch.write(`types/${toName(block.page)}/${block.name ?? folderOf(block)}.ts`, block.code)
    }
    scratch.installEffect4(`types/${toName(effect4Page)}`)
    expectSuccess(await typeCheck("types"))
  })

  test("the snippets in tables and sentences compile", async ({ expect }) => {
    const { modules, imports } = await readModules()
    const snippets = pages.flatMap((page) => snippetsIn(page, modules))
    expect.soft(snippets.filter(holdsFunction), "move these into a fenced sample").toEqual([])

    // The canary shows that tsc ran, and that its complaints are seen.
    const canary: Snippet = { place: "canary", code: "Limit.delay(true)" }
    for (const [index, snippet] of [canary, ...snippets].entries()) {
      scratch.write(`snippets/${toName(snippet.place)}.${index}.ts`, imports + toStatement(snippet))
    }
    const { output } = await typeCheck("snippets")
    const errors = output
      .split("\n")
      .filter((line) => line.includes(": error") && !isAboutOpenPart(line))
    expect(errors).toEqual([expect.stringMatching(/^canary/)])
  })

  const programs = written("ts", "js").filter(({ file }) => !file)

  test.for(programs)("$place runs", async (block, { skip }) => {
    skip(block.code.includes(documentedRedis) && !hasRedis, "needs redis-server")
    await withOwnServers(async (localise) => {
      const folder = folderOf(block)
      if (block.page === effect4Page) scratch.installEffect4(folder)
      // A test fakes its hosts itself. A js block must be plain JavaScript, and the loader sees to that.
      const toJs = ({ code, language }: Block) =>
        transformSync(isTest(block) ? code : localise(code), {
          loader: language as "ts" | "js"
        }).code
      for (const named of namedOn(block.page))
        scratch.write(`${folder}/${named.name}.js`, toJs(named))
      const file = isTest(block) ? "sample.test.js" : "sample.js"
      const runner = isTest(block) ? [join(root, "node_modules/vitest/vitest.mjs"), "run"] : []
      scratch.write(`${folder}/${file}`, toJs(block))
      scratch.write(
        `${folder}/vitest.config.js`,
        "export default { test: { testTimeout: 60_000 } }"
      )
      expectSuccess(await scratch.run(folder, [process.execPath, ...runner, file]))
    })
  })

  const toRun = (block: Block) => commandsIn(block.code).filter((line) => kindOf(line) === "run")

  test.for(shellBlocks.filter((block) => toRun(block).length > 0))(
    "$place runs",
    async (block, { skip }) => {
      skip(block.code.includes(documentedRedis) && !hasRedis, "needs redis-server")
      await withOwnServers(async (localise) => {
        for (const { file, code } of filesOn(block.page)) {
          scratch.write(`${folderOf(block)}/${file}`, localise(code))
        }
        for (const command of toRun(block)) {
          const line = localise(command).replaceAll("npx pagepace", "pagepace")
          const until = line.includes("pagepace serve") ? /http:\/\/127\.0\.0\.1:\d+/ : undefined
          expectSuccess(
            await scratch.run(folderOf(block), ["bash", "-o", "pipefail", "-c", line], until)
          )
        }
      })
    }
  )
})

describe("the harness", () => {
  test("finds indented blocks and continued commands", () => {
    const [block] = blocksIn({
      page: "a.md",
      markdown: "1. Run:\n   ```sh\n   # why\n   pagepace get \\\n     URL\n   curl URL\n   ```\n"
    })
    expect(block?.place).toBe("a.md:2")
    expect(commandsIn(block?.code ?? "").map((command) => [command, kindOf(command)])).toEqual([
      ["pagepace get URL", "run"],
      ["curl URL", "unknown"]
    ])
  })

  test("the guard passes on only loopback connections", () => {
    const connect = vi.fn()
    const guarded = guard(connect)
    for (const args of [
      [[{ host: "example.invalid", port: 1 }]],
      [1, "example.invalid"],
      ["a.sock"]
    ]) {
      expect(() => guarded(...args)).toThrow("only loopback")
    }
    guarded({ host: "127.0.0.1", port: 1 })
    expect(connect.mock.calls).toEqual([[{ host: "127.0.0.1", port: 1 }]])
  })

  test("samples run behind the guard, and their exit code is seen", async () => {
    const script = "console.log(net.Socket.prototype.connect.name); process.exitCode = 3"
    expect(await scratch.run("guard", [process.execPath, "-e", script])).toEqual({
      code: 3,
      output: "connectToLoopbackOnly\n"
    })
  })
})
