import { setTimeout as sleep } from "node:timers/promises"
import { FastCheck } from "effect"
import { describe, expect, it } from "vitest"
import { resultOf, scratch, startApi, until, useCommand } from "./support.js"

const { run, start } = useCommand()

const PAGES = 40
const CONCURRENCY = 2
/** The pages read ahead, and the one being written. */
const MOST_LOST = 2 * CONCURRENCY + 1

/** Fields that differ from item to item, with characters of several bytes and repeated ids. */
const items = Array.from({ length: PAGES * 10 }, (_, index) => ({
  id: index % 97 === 96 ? 0 : index,
  name: `Åsa "${index}"\n`.repeat(5),
  [`extra${Math.floor(index / 150)}`]: { big: 2n ** 60n + BigInt(index) }
}))

const killPoint = FastCheck.record({
  afterRequests: FastCheck.integer({ min: 1, max: 9 }),
  delayMs: FastCheck.integer({ min: 0, max: 8 })
})

describe.each([
  ["ndjson", "discogs", 1, ["--format", "ndjson"]],
  ["json", "cursor", 2, ["--format", "json"]],
  ["csv", "offset", 3, ["--format", "csv"]],
  ["csv with --columns", "link", 4, ["--columns", "id,name,extra2.big"]]
] as const)("%s, paged by %s", (_, paging, seed, format) => {
  const setUp = async () => {
    const api = await startApi({ items, pageSize: 10, paging, jitter: 4, seed })
    const job = ["get", api.url, ...format, "--dedupe=id", `--concurrency=${CONCURRENCY}`]
    const unbroken = (await run(job)).stdout
    expect(unbroken).toContain(`${2n ** 60n + 399n}`)
    return { api, unbroken, args: [...job, "-o", "out", "--resume"], folder: scratch() }
  }

  it("equals an unbroken run after kill -9 at seeded points", async () => {
    const { api, unbroken, args, folder } = await setUp()
    const before = api.served().length
    const killWhen = async (condition: () => boolean, delayMs: number) => {
      const child = start(args, folder)
      const result = resultOf(child)
      await until(() => condition() || child.exitCode !== null)
      await sleep(delayMs)
      child.kill("SIGKILL")
      return (await result).code
    }

    const codes = []
    for (const { afterRequests, delayMs } of FastCheck.sample(killPoint, { seed, numRuns: 4 })) {
      const target = api.served().length + afterRequests
      codes.push(await killWhen(() => api.served().length >= target, delayMs))
    }
    // Once more, as the output is being completed.
    const isFinishing = () =>
      folder.list().includes("out.checkpoint") &&
      /"finished":true/.test(folder.read("out.checkpoint"))
    codes.push(await killWhen(isFinishing, 0))
    expect(codes[0]).toBeNull()
    expect(codes).not.toContain(1)

    expect((await run(args, folder)).code).toBe(0)
    expect(folder.read("out")).toBe(unbroken)
    expect(folder.list()).toEqual(["out", "out.checkpoint", "out.checkpoint.keys"])
    expect(api.served().length - before).toBeLessThanOrEqual(before + codes.length * MOST_LOST)
  })

  // A limit on file size cuts a write short just as a full disk does, and needs no privileges.
  it("equals an unbroken run after the disk filled up", async () => {
    const { unbroken, args, folder } = await setUp()
    const full = await run(args, { ...folder, within: 'ulimit -f 10; exec "$@"' })
    expect(full.stderr).toMatch(/^error: Cannot write .* Free some space\.\n.*To resume/)
    expect(full.code).toBe(1)

    expect((await run(args, folder)).stderr).toContain("resumed after")
    expect(folder.read("out")).toBe(unbroken)
  })
})
