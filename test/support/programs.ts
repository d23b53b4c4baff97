import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { connect, createServer } from "node:net"
import { delimiter, isAbsolute, join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"

/** Where a program is installed. Debian keeps nginx outside an ordinary user's PATH. */
export const locate = (program: string) =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path))

/**
 * For `describe.runIf`: says so where a program or path is missing, and fails there in CI. The quick
 * tier starts no program.
 */
export const needs = (program: string) => {
  if (process.env.PAGEPACE_TESTS === "quick") return false
  if (isAbsolute(program) ? existsSync(program) : locate(program)) return true
  if (process.env.CI === "true") throw new Error(`${program} is missing, and CI skips no test.`)
  console.warn(`Skipped: these tests need ${program}, which is not installed.`)
  return false
}

export const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as { port: number }
  await new Promise((resolve) => server.close(resolve))
  return port
}

const accepts = (port: number) =>
  new Promise<boolean>((resolve) => {
    const socket = connect(port, "127.0.0.1")
    socket.once("error", () => resolve(false))
    socket.once("connect", () => {
      socket.destroy()
      resolve(true)
    })
  })

/** Starts a server program and waits until it listens. Returns what stops it. */
export const startProgram = async (
  program: string,
  args: Array<string>,
  port: number,
  env = process.env
) => {
  const child = spawn(locate(program) ?? program, args, { stdio: "ignore", env })
  const exited = once(child, "exit")
  const stop = async () => {
    child.kill()
    await exited
  }
  for (let tries = 0; tries < 400 && child.exitCode === null; tries++) {
    if (await accepts(port)) return stop
    await sleep(25)
  }
  await stop()
  throw new Error(`${program} did not start listening on port ${port}.`)
}

/** A redis-server that keeps nothing on disk. Give a port to restart one that was stopped. */
export const startRedis = async (fixedPort?: number) => {
  const port = fixedPort ?? (await freePort())
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--appendonly", "no"]
  const stop = await startProgram("redis-server", args, port)
  return { url: `redis://127.0.0.1:${port}`, port, stop }
}
