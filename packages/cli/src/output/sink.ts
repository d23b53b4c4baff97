import * as fs from "node:fs"
import { Socket } from "node:net"
import type { Writable } from "node:stream"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { describeSystemError } from "../systemError.js"
import { makeRoom } from "../terminal.js"

/** The output cannot be written. */
export class OutputError extends Data.TaggedError("OutputError")<{ readonly message: string }> {}

/** The program at the other end of the pipe has read all that it wants. */
export class PipeClosed extends Data.TaggedError("PipeClosed") {}

/** Either way in which a write can fail. */
export type WriteError = OutputError | PipeClosed

/** Writes text, and ends once the system has taken all of it: a slow reader slows the writer. */
export type Sink = (text: string) => Effect.Effect<void, WriteError>

const FULL = ["ENOSPC", "EDQUOT", "EFBIG"]

const toWriteError = (name: string, error: unknown): WriteError => {
  const { code = "" } = error as NodeJS.ErrnoException
  if (code === "EPIPE" || code === "ECONNRESET") return new PipeClosed()
  const fix = FULL.includes(code) ? "Free some space." : "Check the path and its permissions."
  return new OutputError({ message: `Cannot write ${name}: ${describeSystemError(error)}. ${fix}` })
}

/** Runs a file operation whose failure means that `name` cannot be written. */
export const tryFile = <A>(name: string, action: () => A): Effect.Effect<A, WriteError> =>
  Effect.try({ try: action, catch: (error) => toWriteError(name, error) })

/** Opens a file until the scope closes. */
export const openFile = (path: string, flags: string, mode?: number) =>
  Effect.acquireRelease(
    tryFile(path, () => fs.openSync(path, flags, mode)),
    (fd) => Effect.ignore(tryFile(path, () => fs.closeSync(fd)))
  )

/** `writeFileSync` finishes a short write, so a disk that fills up always shows as an error. */
export const fileSink =
  (name: string, fd: number): Sink =>
  (text) =>
    tryFile(name, () => fs.writeFileSync(fd, text))

const streamSink = (name: string, stream: Writable): Sink => {
  return (text) =>
    Effect.async((resume) => {
      stream.write(text, (error) =>
        resume(error ? Effect.fail(toWriteError(name, error)) : Effect.void)
      )
    })
}

/** The standard output. */
export const stdoutSink = (): Sink => {
  // Node's own stream ignores a short write to a file.
  if (fs.fstatSync(1).isFile()) return fileSink("the output", 1)
  const sink = streamSink("the output", process.stdout)
  return process.stdout.isTTY ? (text) => Effect.zipRight(Effect.sync(makeRoom), sink(text)) : sink
}

const openPipeIfRead = (path: string) => {
  try {
    return fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENXIO") return undefined
    throw error
  }
}

/** Waits for a reader by polling, since a blocking open or write would be deaf to Ctrl-C. */
const pipeSink = Effect.fnUntraced(function* (path: string) {
  for (;;) {
    const fd = yield* tryFile(path, () => openPipeIfRead(path))
    if (fd !== undefined) {
      // A write hears of an error through its own callback.
      const pipe = new Socket({ fd, readable: false }).on("error", () => {})
      yield* Effect.addFinalizer(() => Effect.sync(() => pipe.destroy()))
      return streamSink(path, pipe)
    }
    yield* Effect.sleep("50 millis")
  }
})

/** A named pipe or a device, which is written in place. */
export const specialFileSink = (path: string): Effect.Effect<Sink, WriteError, Scope.Scope> =>
  Effect.flatMap(
    tryFile(path, () => fs.statSync(path)),
    (stats) =>
      stats.isFIFO() ? pipeSink(path) : Effect.map(openFile(path, "a"), (fd) => fileSink(path, fd))
  )
