import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { closeSync, createReadStream, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs"
import { connect, createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"

export const scratch: string = mkdtempSync(join(tmpdir(), "pagepace-bench-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))

/** A compiled file of the benchmark. */
export const script = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export const CLI: string = script("../../cli/dist/pagepace.js")

const LONGEST_RUN_MS = 180_000

export interface Run {
  readonly output: string
  readonly peakMiB: number
}

let runs = 0

/** As an argument, stands for the file of the run's output. */
export const OUTPUT = "{output}"

/** Runs Node with its output in a file, so that reading it takes nothing from the run. */
export const runNode = async (args: ReadonlyArray<string>): Promise<Run> => {
  const output = join(scratch, `run-${++runs}`)
  const file = openSync(output, "w")
  const filled = args.map((arg) => (arg === OUTPUT ? output : arg))
  const child = spawn(process.execPath, ["--require", script("peak.cjs"), ...filled], {
    stdio: ["ignore", file, "inherit"],
    env: { ...process.env, PEAK_FILE: `${output}.peak` },
    timeout: LONGEST_RUN_MS
  })
  const [code] = await once(child, "exit")
  closeSync(file)
  const peakKiB = code === 0 ? Number(readFileSync(`${output}.peak`, "utf8")) : Number.NaN
  return { output, peakMiB: peakKiB / 1024 }
}

/** Whether the run printed each id from 1 to `count` exactly once. Deletes the output. */
export const isComplete = async (
  { output }: Pick<Run, "output">,
  count: number
): Promise<boolean> => {
  const seen = new Uint8Array(count + 1)
  let lines = 0
  for await (const line of createInterface({ input: createReadStream(output) })) {
    seen[(JSON.parse(line) as { id: number }).id] = 1
    lines++
  }
  rmSync(output)
  return lines === count && seen.subarray(1).every(Boolean)
}

export const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as { port: number }
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Starts a server program and waits until it listens. Returns what stops it. */
export const startServer = async (
  program: string,
  args: ReadonlyArray<string>,
  port: number
): Promise<() => Promise<void>> => {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
  const child: ChildProcess = spawn(program, args, { stdio: "ignore", env })
  await once(child, "spawn").catch(() => {
    throw new Error(`The benchmark needs ${program}. Install it, or name the parts to run.`)
  })
  const exited = once(child, "exit")
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1")
    const listens = await once(socket, "connect").then(Boolean, () => false)
    socket.destroy()
    if (listens) return async () => void (child.kill() && (await exited))
    await sleep(20)
  }
  throw new Error(`${program} ended before it listened.`)
}
