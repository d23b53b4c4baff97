import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { values } from "pagepace/internal"
import { describe, expect, it } from "vitest"
import manifest from "../../../package.json" with { type: "json" }
import { type CommandName, commands, flagsOf } from "../src/args/commands.js"
import { context } from "../src/args/context.js"
import { scratch, startApi, useCommand } from "./support.js"

const { run } = useCommand()

describe("wrong usage ends with exit code 2, before any request", () => {
  it.each([
    ["", "A command is missing"],
    ["gte URL", 'There is no command "gte"'],
    ["URL", "pagepace get URL"],
    ["get", "The URL is missing"],
    ["get example.com/items", "not a whole http or https address"],
    ["get URL -H Authorization: Bearer abc", "Too many arguments"],
    ["get URL --concurency 2", "Did you mean --concurrency?"],
    ["get URL --rate", "--rate needs a value"],
    ["get URL -o --resume", "-o needs a value"],
    ["get URL --rate fast", 'Invalid --rate: "fast" is not a rate'],
    ["get URL --concurrency 0", "--concurrency takes a whole number, 1 or more"],
    ["get URL --timeout 0", "Invalid --timeout"],
    ["get URL --shard 5/4", "from 1/4 to 4/4"],
    ["get URL --shard 1/2 --paginate cursor", "--shard"],
    ["get URL --page-param p --cursor-path next", "--cursor-path needs --paginate cursor"],
    ["get URL --resume", "Add -o FILE"],
    ["get URL -o .", "is a folder"],
    ["get URL --format json --columns id", "--columns is only for CSV"],
    ["get URL -H @missing.txt", "Cannot read missing.txt"],
    ["get URL -H X:{{env:UNSET}}", "UNSET is not set"],
    ["get URL --redis nonsense", "--redis"],
    ["serve --burst 3", "--burst needs --window leaky"]
  ])("pagepace %s", async (line, message) => {
    const api = await startApi()
    const args = line.replace("URL", api.url).split(" ").filter(Boolean)
    const { code, stdout, stderr } = await run(args, scratch())
    expect(stderr).toContain(message)
    expect(stderr).toMatch(/^error: .*\n$/)
    expect({ code, stdout, served: api.served() }).toEqual({ code: 2, stdout: "", served: [] })
  })
})

it("prints its version", async () => {
  expect(await run(["--version"])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" })
})

const DOCS = join(import.meta.dirname, "../../../docs/reference")

it.each(Object.keys(commands) as Array<CommandName>)(
  "has every flag of %s in the help and in the manual",
  async (name) => {
    const { code, stdout } = await run([name, "--help"])
    const manual = readdirSync(DOCS)
      .filter((page) => page.endsWith(".md"))
      .map((page) => readFileSync(join(DOCS, page), "utf8"))
      .join("\n")
    const missingFrom = (text: string) =>
      Object.keys(flagsOf(name)).filter((flag) => !new RegExp(`--${flag}(?![\\w-])`).test(text))
    expect([...missingFrom(stdout), ...missingFrom(manual)]).toEqual([])
    expect(stdout).toContain(`Examples:\n  pagepace ${name}`)
    expect(code).toBe(0)
  }
)

describe("values", () => {
  const duration = (typed, flag) => values.time.read(typed, flag, context)
  const integer = (least) => (typed, flag) => values.count(least).read(typed, flag, context)

  it.each([
    ["500ms", 500],
    ["30", 30_000],
    ["1.5 Hours", 5_400_000],
    ["1h 30m", 5_400_000]
  ])("reads the duration %s", (typed, ms) => expect(duration(typed, "--x")).toBe(ms))

  it.each(["", "soon", "-1s", "1h30", "5 months"])("refuses the duration %j", (typed) => {
    expect(() => duration(typed, "--x")).toThrow("--x takes a duration")
  })

  it("reads thousands, but no decimal comma", () => {
    expect(integer(0)("10,000", "--x")).toBe(10_000)
    expect(() => integer(0)("1,5", "--x")).toThrow("--x takes a whole number")
  })
})

it("starts its help with examples and ten flags", async () => {
  const [, examples, flags] = (await run(["--help"])).stdout.split("\n\n")
  expect(examples).toMatch(/^Examples:\n {2}pagepace inspect /)
  expect(flags.match(/^ {2}-/gm)).toHaveLength(10)
})
