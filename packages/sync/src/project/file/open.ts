/** Opens a project: its shape is checked, and its lists are chosen. No secret is needed yet. */
import { dirname, resolve } from "node:path"
import * as Effect from "effect/Effect"
import { ConfigurationError } from "pagepace"
import {
  type Context,
  flagBehind,
  type Given,
  suggest,
  UsageError,
  values
} from "pagepace/internal"
import { throwing } from "../../throwing.js"
import { invalid, ProjectError } from "../errors.js"
import { type Document, type Path, parseDocument } from "./document.js"
import { contextFor, readText } from "./host.js"
import { type Level, merge, type Outline, outlinesOf, pathOf, TOP_KEYS } from "./levels.js"
import { checkTables } from "./tables.js"

/** The path of a project file, or the keys that such a file would hold. */
export type Definition = string | Readonly<Record<string, unknown>>

/** Which lists to take, and what to change in them. */
export interface Selection {
  /** Sources, and lists as `SOURCE.LIST`. Default: all. */
  readonly only?: string | ReadonlyArray<string> | undefined
  /** Keys that win over the file's, such as `{ into: "test.db" }`. */
  readonly overrides?: Readonly<Record<string, unknown>> | undefined
  /** What `{{env:NAME}}` reads. Default `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
}

/** A list that was chosen. */
export interface Entry extends Outline {
  /** The keys of all levels. */
  readonly keys: Given
  /** Those that the source's lists share: all but the list's own. */
  readonly sharedKeys: Given
  readonly sharesTable: boolean
  /** Runs code that reads these keys. What it refuses is thrown as a `ProjectError`, with its line. */
  readonly reading: <A>(read: () => A) => A
}

export interface Opened {
  readonly entries: ReadonlyArray<Entry>
  readonly context: Context
}

const choose = (all: ReadonlyArray<Outline>, only: Selection["only"] = []): Set<Outline> => {
  const namesOf = ({ source, name }: Outline): Array<string> => [source, `${source}.${name}`]
  const known = all.flatMap(namesOf)
  const wanted = [only].flat().flatMap((one) => (known.includes(one) ? one : one.split(/\s*,\s*/)))
  const stray = wanted.find((name) => !known.includes(name))
  if (stray !== undefined) {
    const list = all.find(({ name }) => name === stray)
    const hint = list ? ` Did you mean ${list.source}.${stray}?` : suggest(stray, known)
    throw invalid(`The project has no "${stray}".${hint || " Give SOURCE or SOURCE.LIST."}`)
  }
  const isWanted = (list: Outline): boolean => namesOf(list).some((name) => wanted.includes(name))
  return new Set(wanted.length === 0 ? all : all.filter(isWanted))
}

/** The library's errors name its options. A project's name its keys. */
const asUsageError = (error: unknown): UsageError => {
  if (error instanceof UsageError) return error
  if (!(error instanceof ConfigurationError)) throw error
  const key = flagBehind(error.option) ?? error.option
  return new UsageError(
    `Invalid ${key}: ${error.problem.replace(/`\w+` \(--([\w-]+)\)/g, "$1")}`,
    key
  )
}

/** The path to the first text in a value that holds this one. */
const pathToText = (value: unknown, text: string): Path | undefined => {
  if (typeof value !== "object" || value === null) return `${value}`.includes(text) ? [] : undefined
  for (const [key, inner] of Object.entries(value)) {
    const rest = pathToText(inner, text)
    if (rest) return [key, ...rest]
  }
  return undefined
}

/** A missing variable may be in any level's headers, or in the source's URL. */
const pathToVariable = (
  levels: ReadonlyArray<Level>,
  { message }: UsageError
): Path | undefined => {
  const name = /^The environment variable (\S+)/.exec(message)?.[1]
  for (const { path, keys } of name ? levels.toReversed() : []) {
    const rest = pathToText(keys, `env:${name}}}`)
    if (path && rest) return [...path, ...rest]
  }
  return undefined
}

const open = (
  { value, lineOf }: Document,
  file: string | undefined,
  { only, overrides = {}, env = process.env }: Selection
): Opened => {
  const placing = <A>(locate: (error: UsageError) => Path | undefined, read: () => A): A => {
    try {
      return read()
    } catch (thrown) {
      const error = asUsageError(thrown)
      const path = locate(error)
      if (path === undefined) throw invalid(error.message)
      if (file === undefined)
        throw invalid([path.join("."), error.message].filter(Boolean).join(": "))
      throw invalid(error.message, file, lineOf(path) ?? 1)
    }
  }
  const inFile = <A>(read: () => A): A => placing(({ keys }) => keys, read)

  const flags = Object.fromEntries(Object.entries(overrides).filter(([, one]) => one !== undefined))
  const stray = Object.keys(flags).find((key) => !TOP_KEYS.includes(key))
  if (stray) throw invalid(`There is no key "${stray}" to override.${suggest(stray, TOP_KEYS)}`)
  const folder = file === undefined ? resolve() : dirname(resolve(file))
  const context = placing(
    () => undefined,
    () => contextFor(folder, env, flags)
  )

  const all = inFile(() => outlinesOf(value))
  const keysOf = ({ top, ofSource, own }: Outline): Given =>
    merge([top.keys, ofSource.keys, own.keys, flags])
  const lists = all.map((outline) => [outline, keysOf(outline)] as const)
  const sharing = inFile(() => checkTables(lists))
  const chosen = choose(all, only)
  const entries = lists.flatMap(([outline, keys]): Array<Entry> => {
    if (!chosen.has(outline)) return []
    const { top, ofSource, own, baseUrl } = outline
    const base = { path: ofSource.path, keys: { url: baseUrl } }
    const levels = [top, base, ofSource, own, { path: undefined, keys: flags }]
    const locate = (error: UsageError): Path | undefined =>
      pathToVariable(levels, error) ??
      (error.keys[0] === BASE_URL ? pathOf([base], ["url"]) : pathOf(levels, error.keys))
    const sharedKeys = merge([top.keys, ofSource.keys, flags])
    return [
      {
        ...outline,
        keys,
        sharedKeys,
        sharesTable: sharing.has(`${outline.source}.${outline.name}`),
        reading: (read) => placing(locate, read)
      }
    ]
  })
  return { entries, context }
}

/** The key under which a fault in the source's `url` is reported. */
export const BASE_URL = "the source's url"

const documentAt = (file: string): Effect.Effect<Document, ProjectError> =>
  Effect.gen(function* () {
    const text = yield* Effect.mapError(
      throwing(UsageError, () => readText(file)),
      ({ message }) => invalid(message)
    )
    const yaml = yield* Effect.promise(() => import("yaml"))
    return yield* throwing(ProjectError, () => parseDocument(yaml, text, file))
  })

export const openProject = (
  project: Definition,
  selection: Selection
): Effect.Effect<Opened, ProjectError> =>
  Effect.gen(function* () {
    const file = values.isMap(project) ? undefined : project
    const document =
      file === undefined ? { value: project, lineOf: () => undefined } : yield* documentAt(file)
    return yield* throwing(ProjectError, () => open(document, file, selection))
  })
