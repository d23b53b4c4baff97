import * as Effect from "effect/Effect"
import { Ranges } from "pagepace"
import { type Given, type List, mentions, readJob, resourceOf, UsageError } from "pagepace/internal"
import { FileOutput } from "pagepace/node"
import { context } from "../args/context.js"
import type { CommonValues, outputFlags, summaryFlags, Values } from "../args/flags.js"
import { saySummary } from "../progress/display.js"
import type { Totals } from "../progress/tracker.js"
import { watch } from "../progress/watch.js"
import { standardOutput } from "../stdout.js"
import { recorded, summarized } from "../summary.js"
import { say, sayLast } from "../terminal.js"
import { counted } from "../words.js"

const adviceFor = (isResumable: boolean): string =>
  isResumable
    ? "This run wrote nothing. To go on, run the command again with --resume."
    : "To make a job that can go on where it stopped, add -o FILE --resume."

/** The program at the other end has read all that it wants. */
const isClosedPipe = (error: unknown): boolean =>
  error instanceof FileOutput.OutputError && error.reason === "Closed"

const childrenMention = ({ children }: List, word: string): boolean =>
  children.some(({ list }) => mentions(list.request.url, word) || childrenMention(list, word))

/** A bound that has no placeholder would be ignored, and more fetched than was asked for. */
const checkBoundIsUsed = (list: List, flag: "from" | "to", word: "since" | "until"): void => {
  if (list.bounds?.[flag] === undefined) return
  if (Ranges.of(resourceOf(list))[word] || childrenMention(list, word)) return
  throw new UsageError(
    `--${flag} fills {{${word}}}, which the request lacks. Put it in the URL or body, as in ?${word}={{${word}}}.`
  )
}

type Flags = CommonValues & Values<typeof outputFlags & typeof summaryFlags>

const get = (
  flags: Flags,
  given: Given,
  onEnd?: (totals: Totals) => void
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { output = "-", format, columns, resume } = flags
    const { connection, list } = readJob(given, context)
    checkBoundIsUsed(list, "from", "since")
    checkBoundIsUsed(list, "to", "until")
    // With OAuth, as with bounds or children, placeholders are filled and not sent as they are.
    const job = { connection, list: { ...list, bounds: list.bounds ?? (connection.oauth && {}) } }
    if (resume && output === "-") {
      const problem = "--resume needs an ordinary file to go on with. Add -o FILE."
      return yield* Effect.fail(new UsageError(problem))
    }
    let adviceIfInterrupted: string | undefined
    const onKept = ({ path, items }: FileOutput.Kept): void => {
      const how = `To resume, run the same command ${resume ? "again" : "with --resume"}.`
      sayLast(`Kept the ${counted(items, "item")} so far in ${path}. ${how}`)
      adviceIfInterrupted = undefined
    }

    const { result, totals } = yield* watch(
      job,
      flags,
      (resource, { onPage, onResume }) =>
        FileOutput.write(resource, {
          output: output === "-" ? standardOutput() : output,
          format,
          columns,
          resume,
          onPage,
          onKept,
          onStart: (start) => {
            onResume(start)
            adviceIfInterrupted = adviceFor(start.isResumable)
          }
        }),
      onEnd
    ).pipe(
      Effect.onInterrupt(() =>
        Effect.sync(() => adviceIfInterrupted && sayLast(adviceIfInterrupted))
      )
    )

    if (flags.quiet) return
    if (!result.wasComplete) return saySummary(totals)
    const items = counted(result.items, "item")
    say(
      `Nothing to do: ${output} is already complete, with ${items}. To fetch it again, drop --resume.`
    )
  }).pipe(Effect.catchIf(isClosedPipe, () => Effect.void))

/** As `sync` would name its table. A query may hold a secret. */
const nameOf = (url: unknown): string =>
  `${url}`
    .replace(/[?#].*|^\w+:\/\/[^/]*@/gs, "")
    .split("/")
    .findLast(Boolean) ?? ""

/** `pagepace get`: every item, to stdout or a file. */
export const run = (flags: Flags, given: Given): Effect.Effect<void, unknown> =>
  flags.summary === undefined
    ? get(flags, given)
    : summarized(flags.summary, [flags.output], (enter) =>
        recorded(nameOf(given.url), enter, (onEnd) => get(flags, given, onEnd))
      )
