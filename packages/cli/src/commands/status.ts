import * as Effect from "effect/Effect"
import type { Given } from "pagepace/internal"
import { Project } from "pagepace/sync"
import type { statusFlags, Values } from "../args/flags.js"
import { projectOf } from "../args/project.js"
import { nameFlags } from "../explain.js"
import { print } from "../stdout.js"
import { aligned } from "../table.js"
import { printable } from "../terminal.js"
import { number, span } from "../words.js"

type List = Project.ListStatus

const labelOf = ({ source, name }: List): string => `${source}.${name}`

const ago = (date: Date): string => `${span(Math.max(0, Date.now() - date.getTime()))} ago`

const describeSuccess = ({ lastSuccess }: List): string => {
  if (!lastSuccess) return "never"
  const { endedAt, verdict } = lastSuccess
  return `${ago(endedAt)}${verdict === "Complete" ? "" : ` (${verdict})`}`
}

const describeError = ({ lastError }: List): string =>
  lastError
    ? `${ago(lastError.endedAt)}: ${nameFlags(lastError.error ?? "").replace(/\s+/g, " ")}`
    : "-"

const toText = (lists: ReadonlyArray<List>): string =>
  aligned(
    [
      ["List", "Rows", "Mark", "Last success", "Last error"],
      ...lists.map((list) => [
        labelOf(list),
        list.rows === undefined ? "-" : number(list.rows),
        list.mark?.toISOString().replace(".000", "") ?? "-",
        describeSuccess(list),
        describeError(list)
      ])
    ],
    [1]
  )

const toJson = (lists: ReadonlyArray<List>, stale: ReadonlyArray<List>): string => {
  const entries = lists.map((list) => ({
    source: list.source,
    name: list.name,
    ok: !stale.includes(list),
    rows: list.rows ?? null,
    mark: list.mark ?? null,
    lastSuccess: list.lastSuccess?.endedAt ?? null,
    verdict: list.lastSuccess?.verdict ?? null,
    lastPrune: list.lastPrune?.endedAt ?? null,
    lastFailure: list.lastError?.endedAt ?? null,
    lastError: list.lastError?.error ?? null
  }))
  return `${JSON.stringify({ version: 1, ok: stale.length === 0, lists: entries }, null, 2)}\n`
}

/** `pagepace status`: how current each list of a project is, from the database alone. */
export const run = (
  flags: Values<typeof statusFlags>,
  given: Given
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { file, selection } = projectOf(flags, given)
    const lists = yield* Project.status(file, selection)
    const maxAgeMs = flags["max-age"]
    const stale = lists.filter(
      ({ lastSuccess }) =>
        !lastSuccess || Date.now() - lastSuccess.endedAt.getTime() > (maxAgeMs ?? Infinity)
    )
    yield* print(printable(flags.json ? toJson(lists, stale) : toText(lists)))
    if (stale.length === 0) return
    const when = maxAgeMs === undefined ? "yet" : `in the last ${span(maxAgeMs)}`
    return yield* Effect.fail(new Error(`No success ${when}: ${stale.map(labelOf).join(", ")}.`))
  })
