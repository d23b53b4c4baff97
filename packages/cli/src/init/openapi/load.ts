/** Reads a spec, as JSON or YAML, from a file or a URL, and the files beside it that it needs. */
import { realpathSync, statSync } from "node:fs"
import { dirname, sep } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { ApiClient } from "pagepace"
import { type Given, layerOf, readJob, UsageError } from "pagepace/internal"
import { parse, YAMLError } from "yaml"
import { context } from "../../args/context.js"
import { platform } from "../../platform.js"
import { warn } from "../../terminal.js"
import { counted } from "../../words.js"
import { asText, Spec } from "./spec.js"

/** Where a spec's files come from. */
interface Origin {
  readonly location: URL
  readonly text: Effect.Effect<string, unknown>
  /** `undefined` for a file that must not be read. */
  readonly other: (location: URL) => Effect.Effect<string, unknown> | undefined
  readonly mostFiles: number
  /** Says where `other` reads. */
  readonly reach: string
}

const attempt = <A>(work: () => A): Effect.Effect<A, unknown> =>
  Effect.try({ try: work, catch: (error) => error })

/** The parser's own message would quote the file, which may be the wrong one and hold a secret. */
const parseText = (text: string): unknown => {
  if (/^\s*</.test(text)) {
    throw new UsageError(
      "The spec is HTML or XML. Give the JSON or YAML file, often /openapi.json."
    )
  }
  try {
    return JSON.parse(text)
  } catch {}
  try {
    return parse(text, { merge: true, uniqueKeys: false, maxAliasCount: 10_000, logLevel: "error" })
  } catch (error) {
    const line = error instanceof YAMLError ? error.linePos?.[0].line : undefined
    const fault = line ? `is broken at line ${line}` : "has aliases that multiply or lead nowhere"
    throw new UsageError(
      `The spec is neither JSON nor YAML that can be read: it ${fault}. Correct it.`
    )
  }
}

/** A spec must not be able to read whatever it likes on this machine. */
const onDisk = (path: string): Origin => {
  const text = context.readText(path)
  const isFile = path !== "-" && statSync(path).isFile()
  const folder = realpathSync(isFile ? dirname(path) : ".")
  const readInFolder = (location: URL): string => {
    const real = realpathSync(fileURLToPath(location))
    if (real.startsWith(folder + sep) && statSync(real).isFile()) return context.readText(real)
    throw new Error("It is outside the spec's folder.")
  }
  return {
    location: pathToFileURL(path),
    text: Effect.succeed(text),
    other: (location) =>
      isFile && location.protocol === "file:" && location.host === ""
        ? attempt(() => readInFolder(location))
        : undefined,
    mostFiles: 10_000,
    reach: "in the spec's own folder"
  }
}

const onServer = (url: string, given: Given): Effect.Effect<Origin, unknown, Scope.Scope> =>
  Effect.gen(function* () {
    const { connection, list } = readJob({ ...given, url }, context)
    const layer = layerOf({ ...connection, retry: { retries: 1, ...connection.retry } }, platform)
    const client = Context.get(yield* Layer.build(layer), ApiClient.ApiClient)
    const get = (address: string) =>
      client.get(address, { headers: list.request.headers }).pipe(
        Effect.flatMap(ApiClient.ensureOk),
        Effect.flatMap((response) => response.text)
      )
    const location = new URL(list.request.url)
    return {
      location,
      text: get(list.request.url),
      // A redirect could lead to another host after all.
      other: ({ origin, protocol, href }) =>
        origin === location.origin && protocol === location.protocol
          ? ApiClient.withOptions(get(href), { maxRedirects: 0 })
          : undefined,
      mostFiles: 300,
      reach: "on the spec's own host"
    }
  })

const check = ({ root }: Spec): void => {
  const version = asText(root.openapi ?? root.swagger)
  if (/^[23](\.|$)/.test(version)) return
  throw new UsageError(
    "The spec is not OpenAPI 2 or 3, which names its version in `swagger` or `openapi`. For the URL of a list, leave out --openapi."
  )
}

/**
 * Gives what `read` makes of a spec. It runs again whenever it has met a `$ref` to a further file, so
 * only the files that matter are fetched.
 */
export const withSpec = <A>(
  typed: string,
  given: Given,
  read: (spec: Spec) => A
): Effect.Effect<A, unknown> =>
  Effect.gen(function* () {
    const isUrl = /^https?:\/\//i.test(context.expandInUrl(typed))
    const origin = isUrl ? yield* onServer(typed, given) : onDisk(typed)
    const spec = new Spec(parseText(yield* origin.text), origin.location)
    check(spec)
    let [result, files, unread] = [read(spec), 0, 0]
    while (spec.wanted.size > 0) {
      for (const href of spec.wanted) {
        const reading = files++ < origin.mostFiles ? origin.other(new URL(href)) : undefined
        const parsing = reading && Effect.flatMap(reading, (text) => attempt(() => parseText(text)))
        const content = parsing && (yield* Effect.orElseSucceed(parsing, () => undefined))
        if (content === undefined) unread++
        spec.add(href, content)
      }
      result = read(spec)
    }
    if (unread > 0) {
      warn(
        `The spec refers to ${counted(unread, "file")} that could not be read, so lists may be missing. A $ref is followed only ${origin.reach}.`
      )
    }
    return result
  }).pipe(Effect.scoped)
