import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import type { ConfigurationError } from "../ConfigurationError.js"
import type { LastingCause } from "../limiter/headers/types.js"
import type { RateLimitError } from "../RateLimiter.js"
import { TaggedError } from "../taggedError.js"

/** The request that an error is about. */
export interface Where {
  readonly method: string
  /** Without its secrets. */
  readonly url: string
}

/** The part of an exchange that ran out of time; `response` is the whole of it. */
export type TimeoutPhase = "connect" | "write" | "read" | "response"

/** A status that is not a success: from `ensureOk`, or a transient one that outlasted the retries. */
export class StatusError extends TaggedError("StatusError")<
  Where & {
    readonly status: number
    /** The start of the body, safe to print. */
    readonly body: string
    readonly response: HttpClientResponse
    /** What the body names as the cause, if it is one that a short wait cannot cure. */
    readonly lasting?: LastingCause | undefined
    /** The origin for which the credentials were kept, where the request went without them. */
    readonly withheldFor?: string | undefined
  }
> {
  override get message(): string {
    const body = this.body && `: ${this.body}`
    return `${this.method} ${this.url} answered ${this.status}${body}. ${adviceOn(this)}`
  }
}

const adviceByCause = {
  rate: "Declare a lower rate, or try again later.",
  spent: "A daily or monthly quota is spent. Try again when it returns, or check your plan.",
  unpaid: "No wait would help. Check the account's plan and billing.",
  denied: "No wait would help. Change the request as the server says."
}

const adviceOn = ({ status, lasting, withheldFor }: StatusError): string => {
  if (lasting === "spent" || lasting === "unpaid") return adviceByCause[lasting]
  if (status === 402) return adviceByCause.unpaid
  if (withheldFor && [401, 403, 404].includes(status)) {
    return `Your headers and credentials were withheld, as they go to ${withheldFor} only. If they are meant for this origin, start from its URL or name it in homeOrigin.`
  }
  if (status === 401 || status === 403) return "Check the credentials and what they may access."
  if (status === 404 || status === 410) return "Check the URL."
  if (status === 408 || status >= 500) return "Try again later, or allow more retries."
  if (status < 400) return "Request the URL that it points to, or allow redirects."
  return "Check the request's method, parameters and body."
}

/** The server kept refusing a request for its rate. */
export class RejectedError extends TaggedError("RejectedError")<
  Where & {
    readonly status: number
    readonly rejections: number
    /** The wait that the last rejection asked for. */
    readonly retryAfterMs: number | undefined
    /** The start of the body, safe to print. */
    readonly body?: string | undefined
    /** What the body names as the cause, if it is one that a short wait cannot cure. */
    readonly lasting?: LastingCause | undefined
    readonly response: HttpClientResponse
  }
> {
  override get message(): string {
    const times = this.rejections === 1 ? "" : ` ${this.rejections} times`
    const body = this.body ? `: ${this.body}` : ""
    const by = this.lasting ? "" : " by the server's rate limit"
    return `${this.method} ${this.url} was rejected${times}${by} (status ${this.status})${body}. ${adviceByCause[this.lasting ?? "rate"]}`
  }
}

/** The connection could not be made, or broke before the response was complete. */
export class NetworkError extends TaggedError("NetworkError")<
  Where & {
    /** Such as `ECONNRESET`. */
    readonly code: string | undefined
    readonly detail: string
  }
> {
  /** False where trying again cannot help, as with a certificate that is not trusted. */
  get transient(): boolean {
    return !/CERT|SIGNATURE|ERR_SSL_WRONG_VERSION/.test(this.code ?? "")
  }

  override get message(): string {
    const advice = this.transient
      ? "Check the address and the network, then try again."
      : "Check that the host serves https, and trust a private CA with the `ca` option or NODE_EXTRA_CA_CERTS."
    return `${this.method} ${this.url} failed: ${this.detail}. ${advice}`
  }
}

/** One attempt took too long. */
export class TimeoutError extends TaggedError("TimeoutError")<
  Where & { readonly phase: TimeoutPhase; readonly timeoutMs: number }
> {
  override get message(): string {
    const [what, option] = timeoutWording[this.phase]
    return `${this.method} ${this.url} timed out: ${what} ${this.timeoutMs / 1000} s. Raise the ${option} if the server is just slow.`
  }
}

const timeoutWording = {
  connect: ["no connection within", "connect timeout"],
  write: ["the server took no data for", "write timeout"],
  read: ["the server sent nothing for", "read timeout"],
  response: ["no complete response within", "timeout"]
} as const

/** A body that arrived but cannot be read. */
export class BodyError extends TaggedError("BodyError")<
  Where & {
    readonly reason: "TooLarge" | "TooDeep" | "Compression" | "Charset" | "Html" | "NotJson"
    readonly problem: string
  }
> {
  override get message(): string {
    return `The response to ${this.method} ${this.url} ${this.problem}`
  }
}

/** A body that does not fit its schema. */
export class DecodeError extends TaggedError("DecodeError")<
  Where & {
    /** Such as `price.value`; empty for the whole value. */
    readonly path: string
    readonly problem: string
  }
> {
  override get message(): string {
    const at = this.path && ` at ${this.path}`
    return `The response to ${this.method} ${this.url} does not fit the schema${at}: ${this.problem}. Change the schema to match.`
  }
}

/** A redirect that cannot be followed. */
export class RedirectError extends TaggedError("RedirectError")<
  Where & { readonly problem: string }
> {
  override get message(): string {
    return `${this.method} ${this.url} ${this.problem}`
  }
}

/** A request that cannot be sent as it is written. */
export class InvalidRequestError extends TaggedError("InvalidRequestError")<
  Where & { readonly problem: string; readonly cause?: unknown }
> {
  override get message(): string {
    return `Cannot send ${this.method} ${this.url}: ${this.problem}`
  }
}

/** `auth.renew` failed. */
export class AuthError extends TaggedError("AuthError")<
  Where & { readonly detail: string; readonly cause: unknown }
> {
  override get message(): string {
    return `Could not get a token for ${this.method} ${this.url}: ${this.detail}`
  }
}

/** Every way in which a request can fail. */
export type ApiError =
  | StatusError
  | RejectedError
  | NetworkError
  | TimeoutError
  | BodyError
  | DecodeError
  | RedirectError
  | InvalidRequestError
  | AuthError
  | RateLimitError
  | ConfigurationError
