/** A list that is read only down to the mark must be in order, or changes would lie beyond it. */
import type { PagedResource } from "pagepace"
import { ChangeOrder, parseJson } from "pagepace/internal"
import { SyncError } from "../errors.js"
import type { Item } from "./items.js"

const iso = (ms: number): string => new Date(ms).toISOString()

/** As in `sort=updated_on:desc`, or `orderBy: MODIFIED`. */
const ASKS_FOR_ORDER = /(sort|order)[^&]{0,40}(updat|modif|chang|edit)/i

/** Follows a list from its newest change down. */
export class Descent {
  /** The oldest change so far. */
  oldestMs = Infinity
  /** Rows were deleted, so others slid up past the reader, and come late if it reads on. */
  hasShrunk = false
  #total = 0
  #pageBefore = new Set<string>()
  readonly #order = new ChangeOrder()

  /** `requestText` is the list's URL and body. */
  constructor(private readonly requestText: string) {}

  /**
   * Whether the order is that of change, and not of creation. A server may ignore the order that it
   * is asked for, so the request is believed only where the items cannot tell.
   */
  get isByChange(): boolean {
    return this.#order.canBeShown ? this.#order.isShown : ASKS_FOR_ORDER.test(this.requestText)
  }

  /** What changed after `startMs` may stand anywhere. Throws a `SyncError` on disorder. */
  follow(page: PagedResource.Page<unknown>, items: ReadonlyArray<Item>, startMs: number): void {
    this.hasShrunk ||= (page.totalItems ?? Infinity) < this.#total
    this.#total = page.totalItems ?? this.#total
    for (const { key, json, changedMs } of items) {
      if (changedMs === undefined) continue
      // A new item at the front pushes others onto the next page, where they come again.
      const isExcused = this.hasShrunk || changedMs >= startMs || this.#pageBefore.has(key)
      if (changedMs > this.oldestMs && !isExcused) {
        throw new SyncError({
          option: "newestFirst",
          problem: `The list is not newest first: on page ${page.number} (${page.url}) a change of ${iso(changedMs)} follows one of ${iso(this.oldestMs)}. Ask the API for that order, or drop \`newestFirst\` (--newest-first).`
        })
      }
      if (!this.#order.isShown) this.#order.add(parseJson(json), changedMs)
      this.oldestMs = Math.min(this.oldestMs, changedMs)
    }
    this.#pageBefore = new Set(items.map(({ key }) => key))
  }
}
