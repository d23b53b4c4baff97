/**
 * Output to an ordinary file, which survives a crash at any moment.
 *
 * Pages go to a work file. Each checkpoint records that file's length beside paging's place, and
 * is written only after the data is on disk. A resumed run cuts the work file back to that length.
 * The file that the user named changes only at the very end, by one rename.
 */
import * as fs from "node:fs"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { Checkpoint } from "pagepace"
import type { Held } from "../checkpoint/slot.js"
import { tryFile } from "./errors.js"
import type { Files } from "./files.js"
import type { Format, Texts } from "./format.js"
import type { Output, OutputFailure, Resumable } from "./output.js"
import { fileSink, openFile } from "./sink.js"
import { convertSpool } from "./spool.js"

/** What a file output keeps in a checkpoint. */
export interface FileState {
  /** Paging's own state. */
  readonly paging: unknown
  readonly format: string
  readonly items: number
  /** The length of the work file with those items in it. */
  readonly bytes: number
  /** Every item is in the work file, or it has already become the final one. */
  readonly finished: boolean
}

/** What an earlier run left. */
export interface Earlier {
  readonly place: FileState
  readonly keys: ReadonlyArray<string>
}

/** What to write, and where. */
export interface Target {
  readonly files: Files
  readonly format: Format
  readonly resume: boolean
}

/** Without `resume` a job can still be resumed, but it does not pay for a flush at every page. */
const CASUAL_SAVE_GAP_MS = 1000

/** The output of one run. */
export class WorkFile implements Output {
  readonly resumable: Resumable
  readonly #target: Target
  readonly #held: Held
  readonly #earlier: Earlier | undefined
  #fd: number | undefined
  #written: Pick<FileState, "items" | "bytes">
  /** The end of the last page that is whole in the work file. */
  #place: FileState | undefined
  #unsavedKeys: Array<string> = []
  #savedAtMs = performance.now()

  constructor(target: Target, held: Held, earlier: Earlier | undefined) {
    this.#target = target
    this.#held = held
    this.#earlier = earlier
    this.#place = earlier?.place
    this.#written = { items: earlier?.place.items ?? 0, bytes: earlier?.place.bytes ?? 0 }
    this.resumable = {
      name: target.files.checkpoint,
      saving: target.resume ? "always" : "sometimes",
      wasComplete: false,
      slot: {
        saved: earlier && { state: earlier.place.paging, keys: earlier.keys },
        save: (paging, newKeys) => Effect.suspend(() => this.#pageDone(paging, newKeys))
      }
    }
  }

  write(page: Texts): Effect.Effect<void, OutputFailure> {
    const { files, format } = this.#target
    return Effect.flatMap(this.#open(), (fd) =>
      tryFile(files.work, () => {
        const { items, bytes } = this.#written
        const data = Buffer.from(format.encode(page, items))
        fs.writeFileSync(fd, data)
        this.#written = { items: items + page.length, bytes: bytes + data.length }
      })
    )
  }

  readonly finish = Effect.gen(this, function* () {
    const { files, format, resume } = this.#target
    yield* this.#open()
    this.#mark(this.#place?.paging, true)
    if (resume) yield* this.#save()
    const fd = yield* this.#fillPartial()
    yield* tryFile(files.partial, () => {
      fs.writeFileSync(fd, format.closing(this.#written.items))
      fs.fdatasyncSync(fd)
      fs.renameSync(files.partial, files.final)
      fs.rmSync(files.spool, { force: true })
    })
    if (!resume) yield* this.#held.remove
  }).pipe(Effect.scoped)

  /** Without `resume` nobody waits for the rest, so the named file gets the part, as after a maximum. */
  readonly pause = Effect.gen(this, function* () {
    const { files, format, resume } = this.#target
    if (this.#place === undefined) return undefined
    yield* this.#save()
    yield* this.#fillPartial()
    if (!resume) {
      yield* tryFile(files.final, () => {
        const draft = `${files.partial}.new`
        fs.copyFileSync(files.partial, draft)
        fs.appendFileSync(draft, format.closing(this.#written.items))
        fs.renameSync(draft, files.final)
      })
    }
    return { path: resume ? files.partial : files.final, items: this.#written.items }
  }).pipe(Effect.scoped)

  readonly salvage = Effect.gen(this, function* () {
    const { files } = this.#target
    const place = this.#place
    if (this.#fd === undefined || place === undefined) return undefined
    // Half a page would only mislead a reader, and on a full disk it is in the checkpoint's way.
    yield* Effect.ignore(tryFile(files.work, () => fs.truncateSync(files.work, place.bytes)))
    yield* Effect.ignore(this.#save())
    const isFilled = yield* Effect.isSuccess(Effect.scoped(this.#fillPartial()))
    return { path: isFilled ? files.partial : files.work, items: place.items }
  })

  readonly close = Effect.ignore(Effect.try(() => this.#fd !== undefined && fs.closeSync(this.#fd)))

  /** Nothing on disk changes before there is something to write, so a typo costs no progress. */
  #open(): Effect.Effect<number, OutputFailure> {
    if (this.#fd !== undefined) return Effect.succeed(this.#fd)
    const { files } = this.#target
    const open = tryFile(files.work, () => {
      this.#fd = fs.openSync(files.work, "a+", files.mode)
      fs.truncateSync(files.work, this.#written.bytes)
      return this.#fd
    })
    return this.#earlier ? open : Effect.zipRight(this.#forgetEarlierRuns(), open)
  }

  #forgetEarlierRuns(): Effect.Effect<void, OutputFailure> {
    const { files } = this.#target
    return Effect.gen(this, function* () {
      if (fs.existsSync(files.checkpoint) && fs.existsSync(files.work)) {
        yield* Effect.logWarning(
          `Starting afresh over an unfinished ${files.final}, as \`resume\` (--resume) was not given.`
        )
      }
      yield* this.#held.remove
      yield* tryFile(files.work, () => {
        for (const stale of [files.partial, files.spool]) fs.rmSync(stale, { force: true })
      })
    })
  }

  #mark(paging: unknown, finished: boolean): void {
    this.#place = { paging, format: this.#target.format.name, ...this.#written, finished }
  }

  #pageDone(
    paging: unknown,
    newKeys: ReadonlyArray<string>
  ): Effect.Effect<void, Checkpoint.CheckpointError> {
    this.#mark(paging, false)
    for (const key of newKeys) this.#unsavedKeys.push(key)
    const isDue = this.#target.resume || performance.now() - this.#savedAtMs >= CASUAL_SAVE_GAP_MS
    return isDue ? Effect.mapError(this.#save(), asCheckpointError) : Effect.void
  }

  #save(): Effect.Effect<void, OutputFailure> {
    return Effect.gen(this, function* () {
      const fd = yield* this.#open()
      yield* tryFile(this.#target.files.work, () => fs.fdatasyncSync(fd))
      yield* this.#held.save(this.#place, this.#unsavedKeys)
      this.#unsavedKeys = []
      this.#savedAtMs = performance.now()
    }).pipe(Effect.uninterruptible)
  }

  /** Leaves every item so far in the partial file, in its format, and gives that file. */
  #fillPartial(): Effect.Effect<number, OutputFailure, Scope.Scope> {
    const { files, format } = this.#target
    return Effect.gen(this, function* () {
      const workFd = yield* this.#open()
      if (!format.convert) return workFd
      const fd = yield* openFile(files.partial, "w", files.mode)
      yield* convertSpool(format.convert, workFd, fileSink(files.partial, fd))
      return fd
    })
  }
}

const asCheckpointError = (error: OutputFailure): Checkpoint.CheckpointError =>
  error._tag === "CheckpointError"
    ? error
    : new Checkpoint.CheckpointError({ reason: "Storage", message: error.message })
