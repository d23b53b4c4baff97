import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { ConfigurationError, type OAuth } from "pagepace"
import type { Connection } from "pagepace/internal"
import type { OAuthOptions } from "./options.js"

/** Keeps the tokens in memory, and tells the caller of each new refresh token. */
const telling = (
  first: string | Redacted.Redacted,
  onRefreshToken: (token: string) => unknown
): OAuth.Store => {
  let saved: OAuth.Tokens = {
    refreshToken: Redacted.isRedacted(first) ? first : Redacted.make(first)
  }
  const save: OAuth.Slot["save"] = (tokens) =>
    Effect.tryPromise({
      try: async () => {
        const token = Redacted.value(tokens.refreshToken)
        const isNew = token !== Redacted.value(saved.refreshToken)
        saved = tokens
        if (isNew) await onRefreshToken(token)
      },
      // Its error may quote the token.
      catch: () => new Error("onRefreshToken threw, so the new refresh token is only in memory.")
    })
  return { open: () => Effect.sync(() => ({ saved, save })) }
}

/** The `oauth` option as a connection has it. Throws a `ConfigurationError`. */
export const toOAuth = ({ onRefreshToken, ...options }: OAuthOptions): Connection["oauth"] => {
  const { file, refreshToken } = options
  if (file !== undefined && (refreshToken ?? onRefreshToken) !== undefined) {
    const problem = "it keeps the refresh token itself. Leave out refreshToken and onRefreshToken."
    throw new ConfigurationError({ option: "oauth.file", problem })
  }
  return refreshToken && onRefreshToken
    ? { ...options, refreshToken: telling(refreshToken, onRefreshToken) }
    : options
}
