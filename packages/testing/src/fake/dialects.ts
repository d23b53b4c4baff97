/** A quota as a response announces it. */
export interface Quota {
  readonly limit: number
  readonly remaining: number
  readonly windowMs: number
  readonly resetInMs: number
  /** The server's wall clock. */
  readonly epochMs: number
}

/** Whole seconds, rounded up as servers do. */
export const seconds = (ms: number): string => `${Math.ceil(ms / 1000)}`

type Dialect = (quota: Quota) => Record<string, string>

/** The name of a set of rate-limit headers. */
export type DialectName = "none" | "x-ratelimit" | "ietf" | "discogs" | "x-window"

/** The headers of each dialect. */
export const dialects: Readonly<Record<DialectName, Dialect>> = {
  none: () => ({}),
  "x-ratelimit": ({ limit, remaining, resetInMs, epochMs }) => ({
    "x-ratelimit-limit": `${limit}`,
    "x-ratelimit-remaining": `${remaining}`,
    "x-ratelimit-reset": seconds(epochMs + resetInMs),
    date: new Date(epochMs).toUTCString()
  }),
  ietf: ({ limit, remaining, windowMs, resetInMs }) => ({
    "ratelimit-policy": `"default";q=${limit};w=${seconds(windowMs)}`,
    ratelimit: `"default";r=${remaining};t=${seconds(resetInMs)}`
  }),
  discogs: ({ limit, remaining }) => ({
    "x-discogs-ratelimit": `${limit}`,
    "x-discogs-ratelimit-used": `${limit - remaining}`,
    "x-discogs-ratelimit-remaining": `${remaining}`
  }),
  "x-window": ({ limit, remaining, windowMs, resetInMs }) => ({
    "x-requests-quota": `${limit}`,
    "x-requests-remaining": `${remaining}`,
    "x-window-size": seconds(windowMs),
    "x-window-remaining": seconds(resetInMs)
  })
}
