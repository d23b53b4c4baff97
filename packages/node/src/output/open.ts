/** From a user's options to a format and an output. */
import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs"
import { extname, resolve } from "node:path"
import type { Writable } from "node:stream"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { ConfigurationError } from "pagepace"
import { unwrittenFormat } from "pagepace/internal"
import { tryFile } from "./errors.js"
import { type Format, json, ndjson } from "./format.js"
import type { Output, OutputFailure } from "./output.js"
import { specialFileSink, stdoutSink, streamSink } from "./sink.js"
import { toStream } from "./toStream.js"

/** Where the items go, and in what form. */
export interface Destination {
  /** A path, `-` for the standard output, or a stream, which is left open. */
  readonly output: string | Writable
  /** Default: `csv` with `columns`, else by the path's ending, else `ndjson`. */
  readonly format?: "ndjson" | "json" | "csv" | undefined
  /** The columns of a CSV, such as `price.value`. Default: every field of any item. */
  readonly columns?: ReadonlyArray<string> | undefined
  /** Goes on where the last run to this file stopped, and saves its place after every page. */
  readonly resume?: boolean | undefined
}

const invalid = (option: string, problem: string): Effect.Effect<never, ConfigurationError> =>
  Effect.fail(new ConfigurationError({ option, problem }))

/** Whether an earlier job has begun this file, or has written its NDJSON there. */
const isOurs = (path: string): boolean => {
  if (existsSync(`${path}.checkpoint`)) return true
  try {
    const [file, start] = [openSync(path, "r"), Buffer.alloc(1)]
    readSync(file, start)
    closeSync(file)
    return /[{["\d]/.test(start.toString("latin1"))
  } catch {
    return false
  }
}

/** Why NDJSON under this name would mislead. */
const objectionTo = (path: string): string | undefined => {
  const problem = /\.(db|sqlite3?)$/i.test(path)
    ? "`get` writes no database. Use `sync`, with --into."
    : unwrittenFormat(path)
  const isSpecial = problem && existsSync(path) && !statSync(path).isFile()
  return problem && !isSpecial && !isOurs(path) ? problem : undefined
}

/** The format that the options name or imply. */
export const chooseFormat = ({
  output,
  format,
  columns
}: Destination): Effect.Effect<Format, ConfigurationError> => {
  if (format !== undefined && !["ndjson", "json", "csv"].includes(format)) {
    return invalid("format", `there is no format "${format}". Choose ndjson, json or csv.`)
  }
  if (columns && (format ?? "csv") !== "csv") {
    return invalid("format", "`columns` (--columns) is only for CSV. Drop it, or choose csv.")
  }
  if (columns?.length === 0) return invalid("columns", "it is empty. Name a field, or drop it.")
  const problem = typeof output === "string" && !(format ?? columns) && objectionTo(output)
  if (problem) return invalid("output", `${problem} To keep the name, give \`format\` (--format).`)
  const ending = typeof output === "string" ? extname(output).slice(1).toLowerCase() : ""
  const name = format ?? (columns ? "csv" : ending)
  if (name !== "csv") return Effect.succeed(name === "json" ? json : ndjson)
  return Effect.map(
    Effect.promise(() => import("./csv.js")),
    (csv) => (columns ? csv.csvWithColumns(columns) : csv.csvWithAllColumns)
  )
}

const STDOUT_NAMES = ["-", "/dev/stdout", "/dev/fd/1"]

const kindOf = (path: string): "stdout" | "folder" | "special" | "file" => {
  if (STDOUT_NAMES.includes(path)) return "stdout"
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory() || /[/\\]$/.test(path)) return "folder"
  const isDescriptor = /^\/(dev\/(fd\/|stderr$)|proc\/)/.test(resolve(path))
  return isDescriptor || (stats && !stats.isFile()) ? "special" : "file"
}

/** Opens the output, so that a fault in it shows before any request is spent. */
export const openOutput = (
  { output, resume = false }: Destination,
  format: Format
): Effect.Effect<Output, ConfigurationError | OutputFailure, Scope.Scope> =>
  Effect.gen(function* () {
    if (!output) return yield* invalid("output", "it is empty. Give the name of a file.")
    const kind =
      typeof output === "string" ? yield* tryFile(output, () => kindOf(output)) : "stream"
    if (kind === "folder")
      return yield* invalid("output", `${output} is a folder. Give the name of a file.`)
    if (kind === "file") {
      const { toFile } = yield* Effect.promise(() => import("./toFile.js"))
      return yield* toFile(String(output), format, resume)
    }
    if (resume) {
      return yield* invalid(
        "resume",
        "it needs an ordinary file to go on with. Give `output` (--output) its path."
      )
    }
    if (typeof output !== "string")
      return yield* toStream(yield* streamSink("the output", output), format)
    return yield* toStream(yield* kind === "stdout" ? stdoutSink : specialFileSink(output), format)
  })
