// Type-checks and runs every sample in README.md and docs/, against the built package.
import { existsSync } from "node:fs"
import { join } from "node:path"
import { transformSync } from "esbuild"
import { FakeApi } from "pagepace/testing"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { needs, startRedis } from "../../../test/support/programs.js"
import { guard } from "./support/loopbackOnly.js"
import { route } from "./support/routes.js"
import { type Block, blocksIn, commandsIn, kindOf, readBlocks } from "./support/samples.js"
import { cli, makeScratch, root, type Scratch } from "./support/scratch.js"

vi.setConfig({ maxConcurrency: 3, testTimeout: 200_000 })

const blocks = readBlocks(root)
const written = (...languages: Array<string>) =>
  blocks.filter(({ language }) => languages.includes(language))
const isTest = ({ code }: Block) => /from "(@effect\/)?vitest"/.test(code)
const folderOf = ({ place }: Block) => place.replace(/\W+/g, "-")

const documentedRedis = "redis://localhost:6379"
const hasRedis = needs("redis-server")

let api: FakeApi.Server
let redis: Awaited<ReturnType<typeof startRedis>> | undefined
let scratch: Scratch

/** Each sample gets an origin of its own, so that none waits for the quota that another has spent. */
const localise = (code: string, origin: string) =>
  code
    .replace(/https:\/\/api\.(discogs|example)\.com/g, origin)
    .replaceAll(documentedRedis, redis?.url ?? "")

const startApi = () =>
  FakeApi.listen({ items: 120, pageSize: 50, maxPageSize: 100, intercept: route })

beforeAll(async () => {
  if (!existsSync(cli)) throw new Error("The samples run against the build: run `npm run build`.")
  api = await startApi()
  redis = hasRedis ? await startRedis() : undefined
  scratch = makeScratch({
    DISCOGS_BASE_URL: api.origin,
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

const withOwnApi = async (use: (origin: string) => Promise<void>) => {
  const own = await startApi()
  await use(own.origin).finally(own.close)
}

test("every block is a sample that runs, or is marked as not being code", () => {
  const languages = ["ts", "js", "sh", "text", "json"]
  expect(blocks.filter(({ language }) => !languages.includes(language))).toEqual([])
  expect(
    written("sh")
      .flatMap(({ code }) => commandsIn(code))
      .filter((command) => kindOf(command) === "unknown")
  ).toEqual([])
  expect(written("ts").length).toBeGreaterThan(0)
})

describe.concurrent("samples", () => {
  test("the TypeScript compiles strictly", async () => {
    for (const block of written("ts")) scratch.write(`types/${folderOf(block)}.ts`, block.code)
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
    scratch.write("types/tsconfig.json", JSON.stringify({ compilerOptions }))
    expectSuccess(
      await scratch.run("types", [process.execPath, join(root, "node_modules/typescript/bin/tsc")])
    )
  })

  test.for(written("ts", "js"))("$place runs", async (block, { skip }) => {
    skip(block.code.includes(documentedRedis) && !hasRedis, "needs redis-server")
    await withOwnApi(async (origin) => {
      const folder = folderOf(block)
      // A js block must be plain JavaScript, and the loader sees to that.
      const { code } = transformSync(localise(block.code, origin), {
        loader: block.language as "ts" | "js"
      })
      const file = isTest(block) ? "sample.test.js" : "sample.js"
      const runner = isTest(block) ? [join(root, "node_modules/vitest/vitest.mjs"), "run"] : []
      scratch.write(`${folder}/${file}`, code)
      scratch.write(
        `${folder}/vitest.config.js`,
        "export default { test: { testTimeout: 60_000 } }"
      )
      expectSuccess(await scratch.run(folder, [process.execPath, ...runner, file]))
    })
  })

  const toRun = (block: Block) => commandsIn(block.code).filter((line) => kindOf(line) === "run")

  test.for(written("sh").filter((block) => toRun(block).length > 0))(
    "$place runs",
    async (block, { skip }) => {
      skip(block.code.includes(documentedRedis) && !hasRedis, "needs redis-server")
      await withOwnApi(async (origin) => {
        for (const command of toRun(block)) {
          const line = localise(command, origin).replaceAll("npx pagepace", "pagepace")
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
    const [block] = blocksIn(
      "a.md",
      "1. Run:\n   ```sh\n   # why\n   pagepace get \\\n     URL\n   curl URL\n   ```\n"
    )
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
