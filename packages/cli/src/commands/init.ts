import * as Effect from "effect/Effect"
import { type Given, readJob, UsageError } from "pagepace/internal"
import { context } from "../args/context.js"
import type { Values } from "../args/flags.js"
import { intoOf, keysOf } from "../init/connection.js"
import type { DraftSource } from "../init/draft.js"
import type { specFlags } from "../init/flags.js"
import { fromUrls } from "../init/fromUrls.js"
import { fromSpec } from "../init/openapi/fromSpec.js"
import { withSpec } from "../init/openapi/load.js"
import { makeSecrets, type Secrets } from "../init/secrets.js"
import { writeProject } from "../init/write.js"
import { print } from "../stdout.js"
import { warn } from "../terminal.js"

type Flags = Values<typeof specFlags>

const chosenOf = (typed: ReadonlyArray<string>, { inHeader }: Secrets): Map<string, string> =>
  new Map(
    typed.map((pair) => {
      const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? []
      if (name && value) return [name, inHeader(name, value)]
      throw new UsageError("--param takes NAME=VALUE, such as --param owner=acme.")
    })
  )

const readSpec = (
  spec: string,
  flags: Flags,
  given: Given,
  secrets: Secrets
): Effect.Effect<ReadonlyArray<DraftSource>, unknown> => {
  const typedBase = flags["base-url"]
  // Checks the flags now, rather than in the project's first run.
  const { list } = readJob({ ...given, url: typedBase ?? "https://api.example.com" }, context)
  const wishes = {
    baseUrl: typedBase && secrets.inUrl(typedBase),
    paths: flags.path,
    chosen: chosenOf(flags.param ?? [], secrets),
    keys: keysOf(given, secrets),
    headerNames: Object.keys(list.request.headers ?? {})
  }
  return withSpec(spec, given, (read) => [fromSpec(read, wishes, secrets.inUrl)])
}

const checkUsage = (flags: Flags, urls: ReadonlyArray<string>): void => {
  if (flags.openapi !== undefined && urls.length > 0) {
    throw new UsageError(
      "Give either URLs or --openapi. To name the spec's server, add --base-url."
    )
  }
  if (flags.openapi !== undefined) return
  if (urls.length === 0) throw new UsageError("Give the URLs of some lists, or --openapi SPEC.")
  const stray = (["base-url", "path", "param"] as const).find((flag) => flags[flag] !== undefined)
  if (stray) throw new UsageError(`--${stray} needs --openapi. Leave it out.`)
}

/** `pagepace init`: prints a project, from the URLs of lists or from an OpenAPI spec. */
export const run = (
  flags: Flags,
  all: Given,
  urls: ReadonlyArray<string>
): Effect.Effect<void, unknown> =>
  Effect.gen(function* () {
    checkUsage(flags, urls)
    const { into, url, ...given } = all
    const secrets = makeSecrets()
    const sources = yield* flags.openapi === undefined
      ? fromUrls(urls, given, secrets)
      : readSpec(flags.openapi, flags, given, secrets)
    const usable = sources.filter(({ lists }) => lists.length > 0)
    const leftOut = sources.flatMap(({ lists, leftOut }) => (lists.length > 0 ? [] : leftOut))
    const reasons = leftOut
      .slice(0, 10)
      .map(({ url, reason }) => `${url}: ${reason}`.replace(/\s+/g, " "))
    if (usable.length === 0) {
      const none =
        "No GET operation in the spec returns a list of JSON. Give the lists' URLs instead: pagepace init URL…"
      const some = ["No list would run as it is.", ...reasons].join("\n  ")
      return yield* Effect.fail(new Error(reasons.length > 0 ? some : none))
    }
    for (const reason of reasons) warn(`Left out ${reason}`)
    yield* print(writeProject({ into: intoOf(all, secrets), sources: usable }))
  })
