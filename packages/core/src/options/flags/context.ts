/** What reading flags needs from outside: the environment, files, and a memory of the secrets. */
import { UsageError } from "./UsageError.js"

/** The machine that flags are read on. Core cannot reach it by itself. */
export interface Host {
  readonly env: Readonly<Record<string, string | undefined>>
  /** Where a path leads. In a project, it is relative to the file. */
  readonly locate: (path: string) => string
  /** The text at a path as it was typed, by `decodeTextFile`. Throws a `UsageError`. */
  readonly readText: (path: string) => string
  /** A flag as messages name it, such as `--max-wait` or `-H`, or in a project `max-wait`. */
  readonly spell: (flag: string) => string
}

/** A host, with the secrets that have been filled in on it. */
export interface Context extends Host {
  /** Fills in `{{env:NAME}}` and `{{file:PATH}}`, so that no secret shows in the process list. */
  readonly expand: (text: string, encode?: (value: string) => string) => string
  /** In a URL's query the value is percent-encoded. Before it, it may be a whole base URL. */
  readonly expandInUrl: (url: string) => string
  /** Puts the placeholders back into text that is about to be shown. */
  readonly mask: (text: string) => string
  /** The values so far, by placeholder, for the client's `secrets` option. */
  readonly secrets: Readonly<Record<string, string>>
}

/** `{{env:NAME}}` or `{{file:PATH}}`. */
export const SECRET: RegExp = /\{\{(env|file):([^{}]+)\}\}/g

/** Masking anything shorter would garble messages, and it is hardly a secret. */
const SHORTEST_SECRET = 6

/** One context serves all the flags of a command, or all the keys of a project. */
export const makeContext = (host: Host): Context => {
  const secrets: Record<string, string> = {}
  const placeholderByValue = new Map<string, string>()

  const lookUp = (source: string, name: string): string => {
    const value = (source === "env" ? host.env[name] : host.readText(name))?.trim()
    if (value) return value
    throw new UsageError(
      `The environment variable ${name} is not set, or is empty. Export it first.`
    )
  }

  const expand: Context["expand"] = (text, encode = (value) => value) =>
    text.replace(SECRET, (placeholder, source: string, name: string) => {
      const value = lookUp(source, name.trim())
      if (value.length >= SHORTEST_SECRET) {
        secrets[`${source}:${name.trim()}`] = value
        for (const form of [value, encodeURIComponent(value), encode(value)]) {
          placeholderByValue.set(form, placeholder)
        }
      }
      return encode(value)
    })

  return {
    ...host,
    secrets,
    expand,
    expandInUrl: (url) => {
      const queryAt = url.includes("?") ? url.indexOf("?") : url.length
      return expand(url.slice(0, queryAt)) + expand(url.slice(queryAt), encodeURIComponent)
    },
    mask: (text) =>
      [...placeholderByValue].reduce(
        (masked, [value, placeholder]) => masked.replaceAll(value, () => placeholder),
        text
      )
  }
}
