/**
 * A lock that dies with its holder.
 *
 * Each contender first puts a claim of its own in the lock's folder and only then looks for
 * others, so two can never both find themselves alone, even while clearing a dead one's claim.
 * A claim is an empty file whose name says who made it, which works on a full disk too.
 */
import { createHash, randomUUID } from "node:crypto"
import * as fs from "node:fs"
import { hostname, uptime } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { Checkpoint } from "pagepace"

const HEARTBEAT_MS = 2000
const SILENCE_MS = 10_000

const attempt = <A>(action: () => A): A | undefined => {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** Names the set of processes whose ids we can check: this machine, or this container on it. */
const thisMachine = () =>
  createHash("sha256")
    .update(`${hostname()} ${attempt(() => fs.readlinkSync("/proc/self/ns/pid"))}`)
    .digest("hex")
    .slice(0, 12)

/** Tells a process from a later one with the same id, and from its own zombie. Linux only. */
const startOf = (pid: number) => {
  const stat = attempt(() => fs.readFileSync(`/proc/${pid}/stat`, "utf8"))
  if (stat === undefined) return undefined
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ")
  return fields[0] === "Z" ? "ended" : fields[19]
}

const exists = (pid: number) => {
  try {
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM"
  }
}

const touchedAtMs = (path: string) => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** For a holder elsewhere, whose id tells us nothing: watches for its next heartbeat. */
const isBeating = async (path: string) => {
  const lastBeatMs = touchedAtMs(path)
  const untilMs = Math.min(lastBeatMs, Date.now()) + SILENCE_MS
  while (Date.now() < untilMs && touchedAtMs(path) === lastBeatMs) await sleep(100)
  return touchedAtMs(path) > lastBeatMs
}

const isLive = async (folder: string, claim: string) => {
  const [id, start, machine] = claim.split(".")
  if (machine === undefined) return false
  if (machine !== thisMachine()) return isBeating(join(folder, claim))
  const pid = Number(id)
  const madeSinceBoot = touchedAtMs(join(folder, claim)) > Date.now() - uptime() * 1000
  return madeSinceBoot && exists(pid) && (startOf(pid) ?? start) === start
}

const addClaim = (folder: string, path: string, triesLeft = 3): void => {
  try {
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path, "")
  } catch (error) {
    // A holder that is just leaving may remove the folder between the two steps.
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || triesLeft === 0) throw error
    addClaim(folder, path, triesLeft - 1)
  }
}

/** Takes the lock on the checkpoint at `path`, and returns what releases it. */
export const lock = async (path: string): Promise<() => void> => {
  const folder = `${path}.lock`
  const ours = [process.pid, startOf(process.pid) ?? 0, thisMachine(), randomUUID()].join(".")
  const ourPath = join(folder, ours)
  addClaim(folder, ourPath)
  const beat = () => attempt(() => fs.utimesSync(ourPath, new Date(), new Date()))
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref()
  const unlock = () => {
    clearInterval(heartbeat)
    fs.rmSync(ourPath, { force: true })
    attempt(() => fs.rmdirSync(folder))
  }

  try {
    for (const claim of fs.readdirSync(folder).filter((name) => name !== ours)) {
      if (await isLive(folder, claim)) {
        throw new Checkpoint.CheckpointError({
          reason: "Locked",
          message: `The checkpoint ${path} is in use by process ${Number.parseInt(claim, 10)}. Wait for that run to end, or stop it.`
        })
      }
      fs.rmSync(join(folder, claim), { force: true })
    }
    return unlock
  } catch (error) {
    unlock()
    throw error
  }
}
