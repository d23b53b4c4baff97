import type { Effect } from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Scope } from "effect/Scope"
import { ConfigurationError } from "../ConfigurationError.js"
import type { Secret } from "../client/options.js"
import { headerProblem } from "../client/request/headers.js"

/** Who signs in, and where. With no `refreshToken`, the grant is client credentials. */
export interface Options {
  /** The token endpoint. */
  readonly tokenUrl: string | URL
  readonly clientId?: Secret | undefined
  /** A public client, which has a refresh token, has none. */
  readonly clientSecret?: Secret | undefined
  /** Scopes, with spaces between them. */
  readonly scope?: string | undefined
  /** More fields for the token request, such as `audience`. A list repeats its field. */
  readonly params?: Readonly<Record<string, Secret | ReadonlyArray<Secret>>> | undefined
  /** Sends the token request as JSON, and not as a form. */
  readonly json?: boolean | undefined
  /** Another header to carry the token, without `Bearer`. Default: `Authorization`. */
  readonly header?: string | undefined
  /** A store such as `TokenFile.make(path)`, or the token itself if the server never replaces it. */
  readonly refreshToken?: Secret | Store | undefined
  /** The only origin that gets the token. Default: the client's own. */
  readonly homeOrigin?: string | undefined
}

/** Where a refresh token lives between runs. */
export interface Store {
  /**
   * Waits until no other run uses the tokens, and holds them until the scope closes. It should
   * fail if it could not save. An access token is given back only to the `client` that saved it.
   */
  readonly open: (client: string) => Effect<Slot, Error, Scope>
}

/** A store that this run holds. */
export interface Slot {
  readonly saved: Tokens
  readonly save: (tokens: Tokens) => Effect<void, Error>
}

/** What a store keeps. One that drops the access token only costs each run a refresh. */
export interface Tokens {
  readonly refreshToken: Redacted.Redacted<string>
  readonly accessToken?: Redacted.Redacted<string> | undefined
  /** When the access token runs out, since 1970. Unknown if the server did not say. */
  readonly expiresAtMs?: number | undefined
}

/** Whether the `refreshToken` option is a store. */
export const isStore = (given: Options["refreshToken"]): given is Store =>
  typeof given === "object" && given !== null && "open" in given

/** The text of a secret, without the line break that a file or a paste leaves. */
export const textOf = (secret: Secret): string =>
  String(Redacted.isRedacted(secret) ? Redacted.value(secret) : secret).trim()

/** The texts of `params`. */
export const paramsOf = ({ params = {} }: Options): Record<string, string | Array<string>> =>
  Object.fromEntries(
    Object.entries(params).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(textOf) : textOf(value as Secret)
    ])
  )

const OPTION_NAMES: ReadonlyArray<keyof Options> = [
  "tokenUrl",
  "clientId",
  "clientSecret",
  "scope",
  "params",
  "json",
  "header",
  "refreshToken",
  "homeOrigin"
]

const refuse = (option: string, problem: string): never => {
  throw new ConfigurationError({ option, problem })
}

/** Throws a `ConfigurationError`. It quotes no value, as any may be a secret in the wrong place. */
export const checkOptions = (options: Options): void => {
  const { tokenUrl, clientId, clientSecret, refreshToken } = options
  const stray = Object.keys(options).find((name) => !OPTION_NAMES.includes(name as keyof Options))
  if (stray) refuse(stray, `OAuth has no such option. Use one of ${OPTION_NAMES.join(", ")}.`)
  if (!/^https?:\/\//i.test(String(tokenUrl)) || !URL.canParse(tokenUrl)) {
    refuse("tokenUrl", "give the token endpoint, like https://auth.example.com/oauth/token.")
  }
  if (options.header !== undefined && headerProblem(options.header, "")) {
    refuse("header", "give only the header's name, like X-Access-Token.")
  }
  for (const [option, value] of Object.entries({ clientId, clientSecret, refreshToken })) {
    if (value === undefined || isStore(value)) continue
    if (value === null || textOf(value) === "")
      refuse(option, "it is empty. Give it, or leave it out.")
  }
  if (clientSecret === undefined && refreshToken === undefined) {
    refuse(
      "clientSecret",
      "it is missing. Give it, or a refresh token with `refreshToken` (--oauth-file)."
    )
  }
  if (clientId === undefined && clientSecret !== undefined) {
    refuse("clientId", "it is missing. Give the id that belongs to the secret.")
  }
}
