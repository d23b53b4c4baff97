/**
 * Checkpoints in files, which outlive the process.
 */
import { join } from "node:path"
import * as Layer from "effect/Layer"
import { Checkpoint } from "pagepace"
import { openSlot } from "./checkpoint/slot.js"

/** Where the files go. */
export interface Options {
  /** Created if it is missing. Default: the working directory. */
  readonly directory?: string | undefined
}

/** Escapes what a file name cannot hold, so that no name leaves the directory. */
const toFileName = (name: string) =>
  name.replace(/[\p{Cc}%/\\:*?"<>|]/gu, (character) => `%${character.charCodeAt(0).toString(16)}`)

/**
 * Keeps the checkpoint called NAME in the file `NAME.checkpoint`. Each save is atomic and flushed
 * to disk. One live process holds a checkpoint at a time; a dead one's lock is no obstacle.
 */
export const layer = (options: Options = {}): Layer.Layer<Checkpoint.Checkpoint> =>
  Layer.succeed(Checkpoint.Checkpoint, {
    open: (name) => openSlot(join(options.directory ?? ".", `${toFileName(name)}.checkpoint`))
  })
