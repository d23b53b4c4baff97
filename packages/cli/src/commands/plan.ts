import * as Effect from "effect/Effect"
import type { Given } from "pagepace/internal"
import { Project } from "pagepace/sync"
import type { projectFlags, Values } from "../args/flags.js"
import { projectOf } from "../args/project.js"
import { nameFlags } from "../explain.js"
import { print } from "../stdout.js"
import { aligned } from "../table.js"
import { complain, printable } from "../terminal.js"
import { counted, number, span } from "../words.js"

type Cost = Project.ListPlan["children"][number]

const amount = (value: number, isAtLeast: boolean): string => number(value) + (isAtLeast ? "+" : "")

const childRows = (children: ReadonlyArray<Cost>, indent: string): Array<Array<string>> =>
  children.flatMap(({ name, items, requests, isAtLeast, children }) => [
    [indent + name, amount(items, isAtLeast), "", "", amount(requests, isAtLeast)],
    ...childRows(children, `${indent}  `)
  ])

const rowsOf = (source: string, list: Project.ListPlan): Array<Array<string>> => {
  const { name, items, paging, size, requests, isAtLeast, seconds, children } = list
  const counts = [amount(items, isAtLeast), paging, number(size), amount(requests, isAtLeast)]
  return [[`${source}.${name}`, ...counts, span(seconds * 1000)], ...childRows(children, "  ")]
}

const sumOf = ({
  name,
  requests,
  isAtLeast,
  seconds,
  hasQuota,
  maxRequests
}: Project.SourcePlan): string => {
  const runs = Math.ceil(requests / (maxRequests ?? Infinity))
  return [
    `${name}: ${isAtLeast ? "at least" : "about"} ${counted(requests, "request")} and ${span(seconds * 1000)} for a whole read`,
    hasQuota ? "" : ", if there is no hidden limit",
    runs > 1 ? `. Under max-requests that is ${counted(runs, "run")}` : "",
    ".\n"
  ].join("")
}

/** `pagepace plan`: what a project's first run will cost. It writes nothing. */
export const run = (
  flags: Values<typeof projectFlags>,
  given: Given
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    const { file, selection } = projectOf(flags, given)
    const sources = yield* Project.plan(file, selection)
    const rows = sources.flatMap(({ name, lists }) => lists.flatMap((list) => rowsOf(name, list)))
    const table = aligned(
      [["List", "Items", "Paging", "Size", "Requests", "Time"], ...rows],
      [1, 3, 4, 5]
    )
    const sums = sources.filter(({ lists }) => lists.length > 0).map(sumOf)
    if (rows.length > 0) yield* print(printable(`${table}\n${sums.join("")}`))

    const failed = sources.flatMap((source) =>
      source.failures.map(({ name, error }) => ({ label: `${source.name}.${name}`, error }))
    )
    for (const { label, error } of failed) complain(`${label}: ${nameFlags(error)}`)
    if (failed.length === 0) return
    return yield* Effect.fail(
      new Error(`No plan for ${failed.map(({ label }) => label).join(", ")}.`)
    )
  })
