/**
 * When an answer means that the token is dead, and the request should go again with a new one.
 */
import { saysTokenIsDead } from "../refusal/body.js"
import type { Issued, Token } from "../request/token.js"
import type { Content } from "../response/content.js"
import type { Head } from "../wire/wire.js"

/** For one request. A token that is refused as soon as it is issued gets no second renewal. */
const MOST_RENEWALS = 4
const JUST_ISSUED_MS = 1000

/** How long a 403 is taken for the server's answer, once a new token has not cured one. */
const BELIEVED_FOR_MS = 60_000

/** RFC 6750 only recommends a 401. Providers also say it in a 400, a 403 or a 200. */
const isRefusalOfToken = ({ status, headers }: Head, content: Content): boolean =>
  status === 401 ||
  (status >= 400 && /invalid_token|expired/i.test(headers["www-authenticate"] ?? "")) ||
  saysTokenIsDead(status, content)

/** One request's renewals. */
export class Renewals {
  #count = 0

  constructor(readonly token: Token) {}

  /** Whether this answer, to an attempt that `carried` a token, calls for a renewal. */
  isCalledFor(head: Head, content: Content, carried: Issued, nowMs: number): boolean {
    const { token } = this
    if (isRefusalOfToken(head, content)) {
      // A new token too may run out, while its request waits for quota or at a busy server.
      const mayHaveRunOut = nowMs >= Math.min(carried.staleAtMs, carried.atMs + JUST_ISSUED_MS)
      return this.#count < (mayHaveRunOut ? MOST_RENEWALS : 1)
    }
    // Any other 403 may be about a token that is not known to be alive. One renewal shows that.
    const isAlive = carried.staleAtMs < Infinity && nowMs < carried.staleAtMs
    if (head.status !== 403 || isAlive) return false
    if (this.#count > 0) token.renewedInVainAtMs = nowMs
    return nowMs >= token.renewedInVainAtMs + BELIEVED_FOR_MS
  }

  count(): void {
    this.#count++
  }
}
