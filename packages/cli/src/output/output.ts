import { randomUUID } from "node:crypto"
import { rmSync, statSync } from "node:fs"
import { tmpdir } from "node:os"
import { extname, join, resolve } from "node:path"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Checkpoint } from "pagepace"
import { warn } from "../terminal.js"
import { UsageError } from "../UsageError.js"
import { type Format, type Items, json, ndjson } from "./format.js"
import {
  fileSink,
  openFile,
  type Sink,
  specialFileSink,
  stdoutSink,
  tryFile,
  type WriteError
} from "./sink.js"
import { convertSpool } from "./spool.js"

/** Every way in which an output can fail. */
export type OutputFailure = WriteError | Checkpoint.CheckpointError

/** The checkpoint that goes with an output. */
export interface Resumable {
  /** For messages. */
  readonly name: string
  /** Where paging keeps its place. */
  readonly slot: Checkpoint.Slot
  /** An earlier run left nothing to do. */
  readonly wasComplete: boolean
}

/** Where a job's items go. */
export interface Output {
  readonly write: (items: Items) => Effect.Effect<void, OutputFailure>
  /** Completes the output, after the last item. */
  readonly finish: Effect.Effect<void, OutputFailure>
  /** Keeps what it can of a job that stopped early, and says how to go on, if one can. */
  readonly salvage: Effect.Effect<string | undefined>
  readonly resumable?: Resumable
}

/** The flags that decide the output. */
export interface OutputFlags {
  readonly output?: string | undefined
  readonly format?: "ndjson" | "json" | "csv" | undefined
  readonly columns?: ReadonlyArray<string> | undefined
  readonly resume?: boolean | undefined
}

const chooseFormat = async (flags: OutputFlags): Promise<Format> => {
  const { output = "", columns } = flags
  const name = flags.format ?? (columns ? "csv" : extname(output).slice(1).toLowerCase())
  if (name !== "csv") return name === "json" ? json : ndjson
  const csv = await import("./csv.js")
  if (!columns) return csv.csvWithAllColumns
  return csv.csvWithColumns(columns, (missing) =>
    warn(`No item has ${missing.join(" or ")}. Check the names in --columns.`)
  )
}

const direct = (format: Format, sink: Sink): Output => {
  let count = 0
  return {
    write: (items) =>
      Effect.suspend(() => {
        const text = format.encode(items, count)
        count += items.length
        return sink(text)
      }),
    finish: Effect.suspend(() => {
      const text = format.closing(count)
      return text ? sink(text) : Effect.void
    }),
    salvage: Effect.succeed(undefined)
  }
}

const toStream = Effect.fnUntraced(function* (format: Format, sink: Sink) {
  if (!format.convert) return direct(format, sink)
  const path = join(tmpdir(), `pagepace-${randomUUID()}.spool`)
  const fd = yield* openFile(path, "wx+", 0o600)
  // Without a name, the spool vanishes however the process ends.
  yield* tryFile(path, () => rmSync(path))
  let isConverted = false
  const { convert } = format
  const finish = Effect.suspend(() => {
    if (isConverted) return Effect.void
    isConverted = true
    return convertSpool(convert, fd, sink)
  })
  const salvage = Effect.as(Effect.ignore(finish), undefined)
  return { write: direct(format, fileSink(path, fd)).write, finish, salvage } satisfies Output
})

const STDOUT_NAMES = ["-", "/dev/stdout", "/dev/fd/1"]

const kindOf = (path: string) => {
  if (STDOUT_NAMES.includes(path)) return "stdout"
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory() || /[/\\]$/.test(path)) return "folder"
  const isDescriptor = /^\/(dev\/(fd\/|stderr$)|proc\/)/.test(resolve(path))
  return isDescriptor || (stats && !stats.isFile()) ? "special" : "file"
}

/** Opens the output that the flags name, before any request is spent. */
export const openOutput = (
  flags: OutputFlags
): Effect.Effect<Output, UsageError | OutputFailure, Scope.Scope> =>
  Effect.gen(function* () {
    const { output: path = "-", resume = false } = flags
    const refuse = (message: string) => Effect.fail(new UsageError(message))
    if (flags.columns && (flags.format ?? "csv") !== "csv") {
      return yield* refuse("--columns is only for CSV. Drop it, or use --format csv.")
    }
    const kind = yield* tryFile(path, () => kindOf(path))
    if (kind === "folder") return yield* refuse(`${path} is a folder. Give -o the name of a file.`)
    const format = yield* Effect.promise(() => chooseFormat(flags))

    if (kind === "file") {
      const { toFile } = yield* Effect.promise(() => import("./toFile.js"))
      return yield* toFile(path, format, resume)
    }
    if (resume) return yield* refuse("--resume needs an ordinary file to go on with. Add -o FILE.")
    return yield* toStream(format, kind === "stdout" ? stdoutSink() : yield* specialFileSink(path))
  })
