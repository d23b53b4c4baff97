/** Rows that wait for their transaction: a few in memory, and the rest in a temporary file. */
import { randomUUID } from "node:crypto"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { TargetError } from "../errors.js"

/** The descriptors of the spools that have a file. */
export type OpenFiles = Set<number>

/** Those that are still open are closed with the scope. */
export const openFiles: Effect.Effect<OpenFiles, never, Scope.Scope> = Effect.acquireRelease(
  Effect.sync(() => new Set<number>()),
  (files) =>
    Effect.sync(() => {
      for (const fd of files) fs.closeSync(fd)
    })
)

/** What a spool holds in memory, and what is read back at once, in characters. */
const CHUNK_SIZE = 128 * 1024

/** What a row costs beyond its text. */
const ROW_SIZE = 100

interface Chunk<Row> {
  readonly rows: Array<Row>
  size: number
}

export class Spool<Row> {
  #last: Chunk<Row> = { rows: [], size: 0 }
  /** The length in bytes of each chunk in the file. */
  readonly #written: Array<number> = []
  #fd: number | undefined
  #failure: Error | undefined

  constructor(private readonly files: OpenFiles) {}

  /** A disk that is full shows when the rows are read. */
  add(row: Row, size: number): void {
    this.#last.rows.push(row)
    this.#last.size += size + ROW_SIZE
    if (this.#last.size < CHUNK_SIZE) return
    const bytes = Buffer.from(JSON.stringify(this.#last.rows))
    this.#last = { rows: [], size: 0 }
    try {
      fs.writeFileSync(this.#open(), bytes)
      this.#written.push(bytes.length)
    } catch (error) {
      this.#failure ??= error as Error
    }
  }

  /** Throws a `TargetError`. */
  *chunks(): Generator<Chunk<Row>> {
    if (this.#failure) throw cannotSpool(this.#failure)
    let position = 0
    for (const length of this.#written) {
      const bytes = Buffer.allocUnsafe(length)
      position += fs.readSync(this.#open(), bytes, 0, length, position)
      yield { rows: JSON.parse(bytes.toString()), size: CHUNK_SIZE }
    }
    yield this.#last
  }

  close(): void {
    if (this.#fd !== undefined && this.files.delete(this.#fd)) fs.closeSync(this.#fd)
  }

  #open(): number {
    if (this.#fd !== undefined) return this.#fd
    const path = join(tmpdir(), `pagepace-${randomUUID()}.spool`)
    this.#fd = fs.openSync(path, "wx+", 0o600)
    this.files.add(this.#fd)
    // Without a name, the file vanishes however the process ends.
    fs.rmSync(path)
    return this.#fd
  }
}

const cannotSpool = (cause: Error): TargetError =>
  new TargetError({
    target: `a temporary file in ${tmpdir()}`,
    problem: `${cause.message}. A long list of children waits there. Make room, or set TMPDIR to another folder.`,
    cause
  })

/** The rows of several spools, with small chunks joined. There is at least one chunk. */
export function* chunksOf<Row>(
  spools: ReadonlyArray<Spool<Row>>
): Generator<Array<Row>, undefined> {
  let joined: Chunk<Row> = { rows: [], size: 0 }
  for (const spool of spools) {
    for (const { rows, size } of spool.chunks()) {
      joined.rows.push(...rows)
      joined.size += size
      if (joined.size < CHUNK_SIZE) continue
      yield joined.rows
      joined = { rows: [], size: 0 }
    }
  }
  yield joined.rows
}
