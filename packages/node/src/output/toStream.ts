import { randomUUID } from "node:crypto"
import { rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type OutputError, tryFile } from "./errors.js"
import type { Format } from "./format.js"
import type { Output } from "./output.js"
import { fileSink, openFile, type Sink } from "./sink.js"
import { convertSpool } from "./spool.js"

const direct = (format: Format, sink: Sink): Output => {
  let count = 0
  const finish = Effect.suspend(() => {
    const text = format.closing(count)
    return text ? sink(text) : Effect.void
  })
  return {
    write: (items) =>
      Effect.suspend(() => {
        const text = format.encode(items, count)
        count += items.length
        return sink(text)
      }),
    finish,
    pause: Effect.as(finish, undefined),
    salvage: Effect.succeed(undefined)
  }
}

/** An output that is written in place, and so cannot be resumed: a stream, a pipe or a device. */
export const toStream = (
  sink: Sink,
  format: Format
): Effect.Effect<Output, OutputError, Scope.Scope> =>
  Effect.gen(function* () {
    const { convert } = format
    if (!convert) return direct(format, sink)
    const path = join(tmpdir(), `pagepace-${randomUUID()}.spool`)
    const fd = yield* openFile(path, "wx+", 0o600)
    // Without a name, the spool vanishes however the process ends.
    yield* tryFile(path, () => rmSync(path))
    let isConverted = false
    const finish = Effect.suspend(() => {
      if (isConverted) return Effect.void
      isConverted = true
      return convertSpool(convert, fd, sink)
    })
    const pause = Effect.as(finish, undefined)
    const salvage = Effect.orElseSucceed(pause, () => undefined)
    return { write: direct(format, fileSink(path, fd)).write, finish, pause, salvage }
  })
