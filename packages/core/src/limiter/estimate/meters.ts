/**
 * The ways in which servers count. Neither a meter's timing nor the moment of any call is known
 * exactly, so each kind gives the least and the most that it can read.
 */
import { type Counts, INSTANT_MS } from "./calls/counts.js"

export type Kind = "opened" | "clock" | "weighted" | "moving" | "bucket" | "cap" | "chance"

/** A kind of meter, and its timing as far as it is known. */
export interface Meter {
  readonly kind: Kind
  /** The period: a window's length, or the time in which a bucket regains one call. */
  readonly shortestMs: number
  readonly longestMs: number
  /** When a window began, or when a bucket is full again. A cap keeps the most calls that passed. */
  readonly earliest: number
  readonly latest: number
  /** When the window before had surely ended, or a bucket was surely full before its last call. */
  readonly freshFrom: number
  /** The earliest that the window before can have ended. */
  readonly endedFrom: number
}

/** A private copy, to be changed in place while it is weighed. */
export type Draft<A> = { -readonly [Field in keyof A]: A[Field] }

/** The times between which something happened. */
export interface Span {
  readonly earliest: number
  readonly latest: number
}

/** A cost, and when it was counted. */
export interface CountedCall extends Span {
  readonly cost: number
}

/** An announced reset, and how much was in use by the server's word. */
export interface ResetSpan extends Span {
  readonly used: number | undefined
  /** The time to it is surely longer than this, however long the call travelled. */
  readonly aboveMs: number
}

interface Rules {
  /** For a message: "25/min in a moving window". */
  readonly words: string
  /** The range that a split narrows. */
  readonly unknown?: "period" | "start"
  /** Whether quota comes back bit by bit, and not all at a reset. */
  readonly isGradual?: boolean
  readonly least: (meter: Meter, at: number, counts: Counts) => number
  readonly most: (meter: Meter, at: number, counts: Counts) => number
  /** Takes in a call, for a meter that the counts alone do not describe. */
  readonly count?: (meter: Draft<Meter>, call: CountedCall, counts: Counts) => void
  /** Whether it could have announced this reset to this call. It may learn its timing from it. */
  readonly announces: (
    meter: Draft<Meter>,
    reset: ResetSpan,
    call: CountedCall,
    counts: Counts
  ) => boolean
}

/**
 * A window that the first call after the last one opens, as in express-rate-limit. Its `latest` is
 * kept as a time of answer, since the fastest round trip is best known when the window ends.
 */
const opened: Rules = {
  words: "in a fixed window",
  least: (meter, at, counts) =>
    at >= meter.earliest + meter.longestMs ? 0 : counts.surelySince(meter.freshFrom),
  most: ({ earliest, latest, longestMs }, at, counts) => {
    const hasEnded = at >= latest - counts.leadMs + longestMs - INSTANT_MS
    return counts.perhapsAfter(Math.max(at - longestMs, earliest + (hasEnded ? longestMs : 0) - 1))
  },
  count: (meter, call, counts) => {
    const endedBy = meter.latest - counts.leadMs + meter.longestMs - INSTANT_MS
    // A slow answer may be to a call that the last window counted.
    if ((call.earliest + call.latest) / 2 < endedBy) return
    const endedFrom = meter.earliest + meter.longestMs
    const isLost = call.earliest - meter.longestMs > endedFrom
    meter.earliest = counts.firstFrom(isLost ? call.earliest - meter.longestMs : endedFrom)
    meter.latest = call.latest + counts.leadMs
    meter.endedFrom = endedFrom
    meter.freshFrom = isLost ? Math.max(endedBy, call.earliest) : endedBy
  },
  announces: (meter, reset, call, counts) => {
    const { leadMs } = counts
    const { earliest, longestMs, freshFrom } = meter
    const from = reset.earliest - longestMs
    const to = Math.min(reset.latest - longestMs, call.latest)
    if (from > to) return false
    const mayBeOfLast = call.earliest < freshFrom && reset.earliest <= freshFrom
    const mayBeOfNext = to >= earliest + longestMs
    if (mayBeOfLast || mayBeOfNext) return true
    const fits = from <= meter.latest - leadMs && to >= earliest
    // If not, somebody else's call has opened the window, but not before the last one had ended.
    const isOursAlone = reset.used !== undefined && reset.used <= counts.surelySince(from)
    if (!fits && (isOursAlone || to < meter.endedFrom - longestMs / 10)) return false
    meter.earliest = fits ? Math.max(earliest, from) : from
    meter.latest = fits ? Math.min(meter.latest, to + leadMs) : to + leadMs
    meter.freshFrom = fits ? Math.min(freshFrom, to) : to
    return fits
  }
}

/** The last boundary by `at`, if `start` is one. */
const boundary = (start: number, periodMs: number, at: number): number =>
  start + Math.floor((at - start + INSTANT_MS) / periodMs) * periodMs

/** Calls after this are surely in the window of `at`. */
const surelyFrom = ({ earliest, latest, longestMs }: Meter, at: number): number =>
  boundary(earliest, longestMs, at) + latest - earliest

/** Calls before this are surely not. */
const perhapsFrom = ({ earliest, latest, longestMs }: Meter, at: number): number =>
  boundary(latest, longestMs, at) - (latest - earliest) - 10 * INSTANT_MS

const endsOnTheClock: Rules["announces"] = ({ earliest, latest, longestMs }, reset, call) => {
  const from = Math.max(reset.earliest, call.earliest) - 10 * INSTANT_MS
  const endsFrom = boundary(latest, longestMs, from) + longestMs - (latest - earliest)
  return endsFrom <= Math.min(reset.latest, call.latest + longestMs)
}

/** Windows that follow each other whether or not anyone calls. */
const clock: Rules = {
  words: "in windows on the clock",
  unknown: "start",
  least: (meter, at, counts) => counts.surelySince(surelyFrom(meter, at)),
  most: (meter, at, counts) =>
    counts.perhapsAfter(Math.max(at - meter.longestMs, perhapsFrom(meter, at))),
  announces: endsOnTheClock
}

/** This window's count, and the last one's in proportion to their overlap, as in HAProxy. */
const weighted: Rules = {
  words: "in two weighted windows",
  unknown: "start",
  isGradual: true,
  least: (meter, at, counts) => {
    const from = surelyFrom(meter, at)
    const passed = (at - boundary(meter.earliest, meter.longestMs, at)) / meter.longestMs
    return (
      passed * counts.surelySince(from) + (1 - passed) * counts.surelySince(from - meter.longestMs)
    )
  },
  most: (meter, at, counts) => {
    const from = perhapsFrom(meter, at)
    const passed = (at - boundary(meter.latest, meter.longestMs, at)) / meter.longestMs
    return (
      passed * counts.perhapsAfter(from) +
      (1 - passed) * counts.perhapsAfter(from - meter.longestMs)
    )
  },
  announces: endsOnTheClock
}

/** Each call counts for one period. Its reset is when some call leaves the window. */
const moving: Rules = {
  words: "in a moving window",
  unknown: "period",
  isGradual: true,
  least: (meter, at, counts) => counts.surelySince(at - meter.shortestMs + 10 * INSTANT_MS),
  most: (meter, at, counts) => counts.perhapsAfter(at - meter.longestMs),
  announces: ({ shortestMs, longestMs }, reset, call, counts) =>
    reset.earliest <= call.latest + longestMs &&
    counts.perhapsAfter(reset.earliest - longestMs - 10 * INSTANT_MS) >
      counts.surelySince(reset.latest - shortestMs + 10 * INSTANT_MS)
}

/** When a bucket has made up for every call, those in flight too. */
const fullBy = ({ latest, longestMs }: Meter, at: number, { pending, flying }: Counts): number => {
  if (pending === 0) return latest
  const { times } = flying
  const together = Math.max(latest, times[0] ?? at) + pending * longestMs
  return Math.max(together, (times[times.length - 1] ?? at) + longestMs)
}

/** A burst that refills steadily, as in nginx. Its reset is when it is full, or has one call more. */
const bucket: Rules = {
  words: "from a bucket",
  unknown: "period",
  isGradual: true,
  least: (meter, at) => Math.max(0, meter.earliest - at) / meter.shortestMs,
  most: (meter, at, counts) => Math.max(0, fullBy(meter, at, counts) - at) / meter.longestMs,
  count: (meter, call) => {
    meter.freshFrom =
      call.cost > 1 ? Math.max(meter.latest, call.latest) + meter.longestMs : meter.latest
    meter.earliest = Math.max(meter.earliest, call.earliest) + call.cost * meter.shortestMs
    meter.latest = Math.max(meter.latest, call.latest) + call.cost * meter.longestMs
  },
  announces: (meter, reset, call, counts) => {
    const { shortestMs, longestMs } = meter
    if (endsOnTheClock(meter, reset, call, counts)) return true
    if (reset.used === undefined) return reset.earliest <= fullBy(meter, call.latest, counts)
    const fullFrom = call.earliest + Math.max(1, reset.used - 1) * shortestMs
    return reset.latest >= fullFrom && reset.earliest <= call.latest + reset.used * longestMs
  }
}

/** No meter of time: a cap counts calls in flight, and chance counts nothing. */
const timeless = (words: string): Rules => ({
  words,
  least: () => 0,
  most: () => 0,
  announces: () => false
})

export const rules: Readonly<Record<Kind, Rules>> = {
  opened,
  clock,
  weighted,
  moving,
  bucket,
  cap: timeless("at a time"),
  chance: timeless("by chance")
}

export const isRate = ({ kind }: Meter): boolean => kind !== "cap" && kind !== "chance"
