/** One range being read: what its pages have shown so far. */
import type { Page } from "../../paging/resource.js"
import type { Piece } from "./cuts.js"
import { type Span, widen } from "./formats.js"
import type { Reading } from "./splitting.js"
import { type Trend, trendOf } from "./trend.js"

/** The pages whose times make the trend. */
const LATEST_PAGES = 3

/** Items this many times denser than usual are taken for a clump, until they fill so many pages. */
const CLUMP = { density: 100, pages: 6 }

export class Chain implements Reading {
  pages = 0
  items = 0
  last: Page<unknown> | undefined
  /** The part of it that the server says it has answered for, if that is not all. */
  served: Span | undefined
  readonly #latest: Array<ReadonlyArray<unknown>> = []
  #trend: { readonly found: Trend | undefined } | undefined
  #crowdedPages = 0

  /** `whole` is the job's span. */
  constructor(
    readonly piece: Piece,
    private readonly whole: Span,
    private readonly unitMs: number
  ) {}

  get isWhole(): boolean {
    return this.piece.from === this.whole.from && this.piece.to === this.whole.to
  }

  get pageSize(): number {
    return Math.max(1, this.last?.pageSize ?? 0)
  }

  get total(): number | undefined {
    return this.last?.totalItems
  }

  /** `raws` are the page's items as sent. */
  add(page: Page<unknown>, raws: ReadonlyArray<unknown>): void {
    // A resumed range has had the pages before this one.
    this.pages = Math.max(this.pages + 1, page.number)
    this.items += raws.length
    this.last = page
    this.#trend = undefined
    if (raws.length > 0 && this.#latest.push(raws) > LATEST_PAGES) this.#latest.shift()
  }

  /** Where its items may lie. A server may take a last day to include all of it. */
  get #reach(): Span {
    const { from, to } = widen(this.piece, this.unitMs)
    return { from, to: to + this.unitMs }
  }

  /** Of its latest pages. */
  get trend(): Trend | undefined {
    this.#trend ??= { found: this.#findTrend() }
    return this.#trend.found
  }

  #findTrend(): Trend | undefined {
    const trend = trendOf(this.#latest, this.#reach)
    if (!trend?.direction) return trend
    // Rows come in clumps, so the empty time since a cut counts. That since 1970 does not.
    const side = trend.direction > 0 ? "from" : "to"
    const isAtCut = this.pages <= this.#latest.length && this.piece[side] !== this.whole[side]
    const sinceCutMs = isAtCut ? Math.abs(trend.endMs - this.piece[side]) / this.pages : 0
    const pageMs = Math.max(trend.pageMs, sinceCutMs)
    const usualMs = this.piece.pageMs ?? 0
    this.#crowdedPages = pageMs * CLUMP.density < usualMs ? this.#crowdedPages + 1 : 0
    const mayBeClump = this.#crowdedPages > 0 && this.#crowdedPages < CLUMP.pages
    return { ...trend, pageMs: mayBeClump ? usualMs : pageMs }
  }

  /** Whether `other` holds an item that lies beyond the last of this sorted range. */
  isPassedBy(other: Chain): boolean {
    const own = this.trend
    const { times = [] } = trendOf([...this.#latest, ...other.#latest], this.#reach) ?? {}
    return own !== undefined && times.some((ms) => (ms - own.endMs) * own.direction > 0)
  }
}
