import { createHash } from "node:crypto"
import { existsSync, readFileSync, rmSync } from "node:fs"
import { open, rename } from "node:fs/promises"
import { Checkpoint } from "pagepace"

const VERSION = 1

/** What the checkpoint file holds. */
interface Contents {
  readonly version: number
  readonly state: unknown
  /** How much of the keys file belongs to this save. The rest is from a save that did not end. */
  readonly keysBytes: number
  /** SHA-256 of those bytes and then of the state's JSON. */
  readonly checksum: string
}

/** Replaces everything from `offset` on, and flushes. */
const writeFrom = async (path: string, offset: number, text: string) => {
  const file = await open(path, "a", 0o600)
  try {
    await file.truncate(offset)
    await file.appendFile(text)
    await file.datasync()
  } finally {
    await file.close()
  }
}

const parseOrUndefined = (text: string): Partial<Contents> | undefined => {
  try {
    return JSON.parse(text) ?? undefined
  } catch {
    return undefined
  }
}

/**
 * One checkpoint on disk. Keys only grow, so they are appended to a file of their own; renaming
 * the small main file into place commits both.
 */
export class CheckpointFile {
  readonly #path: string
  readonly #keysPath: string
  readonly #draftPath: string
  #keysBytes = 0
  #keysHash = createHash("sha256")

  constructor(path: string) {
    this.#path = path
    this.#keysPath = `${path}.keys`
    this.#draftPath = `${path}.new`
  }

  load(): Checkpoint.Saved | undefined {
    if (!existsSync(this.#path)) return undefined
    const { version, state, keysBytes, checksum } =
      parseOrUndefined(readFileSync(this.#path, "utf8")) ?? {}
    if (typeof version === "number" && version > VERSION) {
      throw new Checkpoint.CheckpointError({
        reason: "NewerVersion",
        message: `The checkpoint ${this.#path} is from a newer pagepace (version ${version}). Upgrade, or delete it to start afresh.`
      })
    }
    if (version !== VERSION || typeof keysBytes !== "number") throw this.#damaged()

    const allKeys = existsSync(this.#keysPath) ? readFileSync(this.#keysPath) : Buffer.alloc(0)
    const keys = allKeys.subarray(0, keysBytes)
    this.#keysBytes = keys.length
    this.#keysHash = createHash("sha256").update(keys)
    if (checksum !== this.#checksum("", state)) throw this.#damaged()
    const lines = keys.toString().split("\n").slice(0, -1)
    return { state, keys: lines.flatMap((line) => JSON.parse(line) as Array<string>) }
  }

  async save(state: unknown, newKeys: ReadonlyArray<string>): Promise<void> {
    const line = newKeys.length > 0 ? `${JSON.stringify(newKeys)}\n` : ""
    const keysBytes = this.#keysBytes + Buffer.byteLength(line)
    const checksum = this.#checksum(line, state)
    const contents: Contents = { version: VERSION, state, keysBytes, checksum }

    if (line) await writeFrom(this.#keysPath, this.#keysBytes, line)
    await writeFrom(this.#draftPath, 0, `${JSON.stringify(contents)}\n`)
    await rename(this.#draftPath, this.#path)
    this.#keysBytes = keysBytes
    this.#keysHash.update(line)
  }

  remove(): void {
    for (const path of [this.#path, this.#keysPath, this.#draftPath]) rmSync(path, { force: true })
    this.#keysBytes = 0
    this.#keysHash = createHash("sha256")
  }

  #checksum(newKeysLine: string, state: unknown) {
    const stateJson = JSON.stringify(state) ?? ""
    return this.#keysHash.copy().update(newKeysLine).update(stateJson).digest("hex")
  }

  #damaged() {
    return new Checkpoint.CheckpointError({
      reason: "Damaged",
      message: `The checkpoint ${this.#path} is damaged. Delete it to start afresh.`
    })
  }
}
