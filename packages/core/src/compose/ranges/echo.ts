/** Reads the range that a server says it has used, which may be narrower than was asked for. Pure. */
import { envelopeOf } from "../../paging/read/envelope.js"
import { normalize } from "../../paging/read/names.js"
import { DAY_MS, instantOf } from "../../text/time.js"
import type { Piece } from "./cuts.js"
import { type BoundArgument, type Span, widen } from "./formats.js"

/** A server may round a bound. One that writes no zone may also show it in its own. */
const slackOf = (value: unknown): number =>
  /^\d+$|:\d\d.*(Z|[+-]\d\d:?\d\d)$/.test(`${value}`) ? 60_000 : DAY_MS

/** Small numbers are places in the list, as in `from: 1, to: 25`. */
const EARLIEST_MS = Date.UTC(1980, 0)

/** What is known of one range's request. */
export interface Asked {
  readonly span: Span
  readonly bounds: ReadonlyArray<BoundArgument>
  readonly unitMs: number
  readonly nowMs: number
}

/**
 * The span that a reply's fields show, where they are named like the request's bounds and it is
 * narrower. `times` are its items': a bound that one of them lies beyond is a cursor, and no filter.
 */
export const narrowedIn = (
  body: unknown,
  times: () => ReadonlyArray<number>,
  { span, bounds, unitMs, nowMs }: Asked
): Span | undefined => {
  const envelope = envelopeOf(body)
  const asked = widen(span, unitMs)
  const shown = (word: BoundArgument["word"]): number | undefined => {
    const names = bounds.flatMap((bound) => (bound.word === word ? normalize(bound.key) : []))
    const { value } = envelope.find(({ name }) => name !== "" && names.includes(name)) ?? {}
    const ms = instantOf(value) ?? 0
    const slackMs = slackOf(value)
    // The present as `since` is where to poll from next.
    const isInside =
      word === "since"
        ? ms > asked.from + slackMs && ms < nowMs - slackMs
        : ms < Math.min(asked.to, nowMs) - slackMs
    if (ms < EARLIEST_MS || !isInside) return undefined
    const isBeyond = (at: number): boolean =>
      word === "since" ? at < ms - slackMs : at > ms + slackMs
    return times().some(isBeyond) ? undefined : ms
  }
  const [from, to] = [shown("since"), shown("until")]
  return (from ?? to) === undefined ? undefined : { from: from ?? span.from, to: to ?? span.to }
}

/**
 * What is left of a span beside the part that was served. Each piece reaches a unit into that part.
 * None if the server has answered for another time altogether, as it keeps nothing for this one.
 */
export const restOf = (span: Span, served: Span, unitMs: number): Array<Piece> => {
  const [from, to] = [served.from + unitMs, served.to - unitMs]
  if (from >= span.to || to <= span.from) return []
  return [
    ...(served.from > span.from ? [{ from: span.from, to: from }] : []),
    ...(served.to < span.to ? [{ from: to, to: span.to }] : [])
  ].map((piece) => ({ ...piece, mayBeLong: false }))
}
