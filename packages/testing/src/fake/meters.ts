/** The ways in which a server counts requests. Times run from the first request. */

/** The numbers of a limit. */
export interface Rule {
  readonly windowMs: number
  readonly burst: number
  readonly requestsAt: (nowMs: number) => number
}

/** A quota at one moment. */
export interface Reading {
  readonly limit: number
  readonly remaining: number
  readonly windowMs: number
  /** When more quota next comes. */
  readonly resetAtMs: number
}

/** Counts requests. Its callers never go back in time. */
export interface Meter {
  readonly read: (nowMs: number) => Reading
  readonly count: (nowMs: number) => void
}

const fixed = ({ windowMs, requestsAt }: Rule): Meter => {
  let open: Reading = { limit: 0, remaining: 0, windowMs, resetAtMs: -Infinity }
  const read = (nowMs: number): Reading => {
    if (nowMs < open.resetAtMs) return open
    const limit = requestsAt(nowMs)
    return { limit, remaining: limit, windowMs, resetAtMs: nowMs + windowMs }
  }
  return {
    read,
    count: (nowMs) => {
      const window = read(nowMs)
      open = { ...window, remaining: window.remaining - 1 }
    }
  }
}

const moving = ({ windowMs, requestsAt }: Rule): Meter => {
  const expiriesMs: Array<number> = []
  return {
    read: (nowMs) => {
      while ((expiriesMs[0] ?? Infinity) <= nowMs) expiriesMs.shift()
      const limit = requestsAt(nowMs)
      const excess = Math.max(0, expiriesMs.length - limit)
      return {
        limit,
        remaining: Math.max(0, limit - expiriesMs.length),
        windowMs,
        resetAtMs: expiriesMs[excess] ?? nowMs + windowMs
      }
    },
    count: (nowMs) => void expiriesMs.push(nowMs + windowMs)
  }
}

/** Keeps rounding from refusing a request that comes exactly on its turn. */
const TOLERANCE = 1e-6

const leaky = ({ windowMs, burst, requestsAt }: Rule): Meter => {
  let emptyAtMs = 0
  return {
    read: (nowMs) => {
      const limit = requestsAt(nowMs)
      const gapMs = windowMs / limit
      const queued = Math.max(0, Math.ceil((emptyAtMs - nowMs) / gapMs - TOLERANCE))
      return {
        limit,
        remaining: Math.max(0, burst + 1 - queued),
        windowMs,
        resetAtMs: Math.max(nowMs, emptyAtMs - Math.min(queued - 1, burst) * gapMs)
      }
    },
    count: (nowMs) => {
      emptyAtMs = Math.max(emptyAtMs, nowMs) + windowMs / requestsAt(nowMs)
    }
  }
}

/** Every kind of limit, by name. */
export const meters: Readonly<Record<MeterKind, (rule: Rule) => Meter>> = { fixed, moving, leaky }

/** The name of a kind of limit. */
export type MeterKind = "fixed" | "moving" | "leaky"

/** The first moment, from `nowMs` on, at which the meter has room. */
export const nextRoom = (meter: Meter, nowMs: number): number => {
  const { remaining, resetAtMs } = meter.read(nowMs)
  return remaining > 0 ? nowMs : resetAtMs
}

/** The meter as one client sees it while another spends `share` of it. */
export const withNeighbour = (meter: Meter, rule: Rule, share: number): Meter => {
  if (share === 0) return meter
  const gapAt = (nowMs: number) => rule.windowMs / (share * rule.requestsAt(nowMs))
  let dueAtMs = gapAt(0) / 2
  let nextTryMs = dueAtMs

  // The neighbour needs no timer: what it would have done by now is played out on demand.
  const catchUp = (nowMs: number) => {
    while (nextTryMs <= nowMs) {
      const roomAtMs = nextRoom(meter, nextTryMs)
      if (roomAtMs === nextTryMs) {
        meter.count(nextTryMs)
        dueAtMs += gapAt(dueAtMs)
      }
      nextTryMs = Math.max(roomAtMs, dueAtMs)
    }
  }
  return {
    read: (nowMs) => {
      catchUp(nowMs)
      return meter.read(nowMs)
    },
    count: (nowMs) => {
      catchUp(nowMs)
      meter.count(nowMs)
    }
  }
}
