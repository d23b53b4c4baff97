import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Effect } from "effect"
import { Checkpoint } from "pagepace"
import { FileCheckpoint } from "pagepace/node"
import { afterEach, beforeEach, describe, expect, it } from "vitest"

let directory: string
beforeEach(() => {
  directory = fs.mkdtempSync(join(tmpdir(), "pagepace-"))
})
afterEach(() => fs.rmSync(directory, { recursive: true }))

const at = (...names: Array<string>) => join(directory, ...names)

const withSlot = <A, E>(use: (slot: Checkpoint.Slot) => Effect.Effect<A, E>, name = "job") =>
  Checkpoint.Checkpoint.pipe(
    Effect.flatMap((store) => store.open(name)),
    Effect.flatMap(use),
    Effect.scoped,
    Effect.provide(FileCheckpoint.layer({ directory }))
  )

const read = Effect.suspend(() => withSlot((slot) => Effect.succeed(slot.saved)))
const load = () => Effect.runPromise(read)
const refusal = () => Effect.runPromise(Effect.flip(read))
const save = (state: unknown, keys: Array<string> = [], name?: string) =>
  Effect.runPromise(withSlot((slot) => slot.save(state, keys), name))

describe("saving", () => {
  it("replaces the state and adds to the keys", async () => {
    expect(await load()).toBeUndefined()
    await save({ page: 1 }, ["a", "line\nbreak"])
    await save({ page: 2 }, ["é"])
    expect(await load()).toEqual({ state: { page: 2 }, keys: ["a", "line\nbreak", "é"] })
    expect(fs.readdirSync(directory).sort()).toEqual(["job.checkpoint", "job.checkpoint.keys"])
  })

  it("forgets a save that a crash cut short", async () => {
    await save(1, ["a"])
    fs.appendFileSync(at("job.checkpoint.keys"), '["b","c')
    fs.writeFileSync(at("job.checkpoint.new"), '{"vers')
    expect(await load()).toEqual({ state: 1, keys: ["a"] })
    await save(2, ["d"])
    expect(await load()).toEqual({ state: 2, keys: ["a", "d"] })
  })

  it("keeps the last save when the next cannot be written", async () => {
    await save(1, ["a"])
    fs.mkdirSync(at("job.checkpoint.new"))
    const error = await Effect.runPromise(Effect.flip(withSlot((slot) => slot.save(2, ["b"]))))
    expect(error.reason).toBe("Storage")
    expect(await load()).toEqual({ state: 1, keys: ["a"] })
  })

  it("keeps any name inside the directory", async () => {
    await save(1, [], "../a/b")
    expect(fs.readdirSync(directory)).toEqual(["..%2fa%2fb.checkpoint"])
  })
})

describe("reading", () => {
  it.each<[string, string, (text: string) => string, string]>([
    ["emptied", "job.checkpoint", () => "", "Damaged"],
    ["cut short", "job.checkpoint", (text) => text.slice(0, 30), "Damaged"],
    ["not an object", "job.checkpoint", () => "null", "Damaged"],
    ["changed by a digit", "job.checkpoint", (text) => text.replace(":41", ":47"), "Damaged"],
    ["without its keys", "job.checkpoint.keys", () => "", "Damaged"],
    ["from the future", "job.checkpoint", () => '{"version":2}', "NewerVersion"]
  ])("refuses a checkpoint that is %s", async (_, file, change, reason) => {
    await save({ page: 41 }, ["a"])
    fs.writeFileSync(at(file), change(fs.readFileSync(at(file), "utf8")))
    const error = await refusal()
    expect(error.reason).toBe(reason)
    expect(error.message).toContain(at("job.checkpoint"))
  })
})

describe("the lock", () => {
  const folder = () => at("job.checkpoint.lock")
  const ourClaim = () =>
    Effect.runPromise(withSlot(() => Effect.sync(() => fs.readdirSync(folder())[0] as string)))
  const plant = (claim: string) => {
    fs.mkdirSync(folder())
    fs.writeFileSync(join(folder(), claim), "")
    return join(folder(), claim)
  }

  it("refuses a second holder until the first lets go", async () => {
    const error = await Effect.runPromise(withSlot(() => Effect.flip(read)))
    expect(error.reason).toBe("Locked")
    expect(error.message).toContain(`process ${process.pid}`)
    expect(await load()).toBeUndefined()
  })

  it.runIf(process.platform === "linux")("sees through a process id used again", async () => {
    const [pid, , ...rest] = (await ourClaim()).split(".")
    plant([pid, "1", ...rest].join("."))
    expect(await load()).toBeUndefined()
    expect(fs.existsSync(folder())).toBe(false)
  })

  it("respects a holder on another machine only while its heart beats", async () => {
    const claim = plant("7.1.elsewhere.x")
    const beat = setInterval(() => fs.utimesSync(claim, new Date(), new Date()), 50)
    const error = await refusal().finally(() => clearInterval(beat))
    expect(error.reason).toBe("Locked")

    const aMinuteAgo = new Date(Date.now() - 60_000)
    fs.utimesSync(claim, aMinuteAgo, aMinuteAgo)
    expect(await load()).toBeUndefined()
  })
})
