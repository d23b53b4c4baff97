/** Discogs refuses another user's inventory from page 101, so a large one is read from both ends. */
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type ApiClient, PagedResource, type Paginator } from "pagepace"
import { type List, list, PAGE_SIZE } from "./list.js"
import { Listing } from "./schemas.js"

const LAST_PAGE = 100

/** The options of `Discogs.inventory`. */
export interface InventoryOptions {
  /** Such as `For Sale` or `Draft`. Others see only what is for sale. */
  readonly status?: string | undefined
  readonly maxItems?: number | undefined
  /** Makes the listings that are out of reach a warning instead of an error. */
  readonly allowShortfall?: boolean | undefined
}

type Listings = Stream.Stream<
  Listing,
  PagedResource.FetchError,
  ApiClient.ApiClient | Paginator.Paginator
>
type Range = Pick<List<unknown>, "startPage" | "maxPages">

const isCapRefusal = (error: PagedResource.FetchError): boolean =>
  error._tag === "StatusError" && error.status === 403

/** One reading of an inventory. */
class Reading {
  readonly #seen = new Set<number>()
  #last: PagedResource.Page<Listing> | undefined
  /** Only an overlap proves that nothing lies between the two ends. */
  #endsHaveMet = false
  #lastPageHadNews = true

  constructor(
    private readonly username: string,
    private readonly options: InventoryOptions
  ) {}

  get #missing(): number {
    return (this.#last?.totalItems ?? 0) - this.#seen.size
  }

  get #room(): number {
    return (this.options.maxItems ?? Infinity) - this.#seen.size
  }

  listings(): Listings {
    return Stream.concat(
      this.#read("asc", { maxPages: LAST_PAGE }),
      Stream.suspend(() =>
        (this.#last?.totalPages ?? 0) > LAST_PAGE && this.#room > 0 ? this.#rest() : Stream.empty
      )
    )
  }

  #rest(): Listings {
    if (this.#missing <= LAST_PAGE * PAGE_SIZE) return this.#fromOtherEnd()
    // Both ends are not enough, but the seller's own token meets no cap.
    return this.#read("asc", { startPage: LAST_PAGE + 1 }).pipe(
      Stream.catchAll((error) => (isCapRefusal(error) ? this.#fromOtherEnd() : Stream.fail(error)))
    )
  }

  #fromOtherEnd(): Listings {
    const maxPages = Math.min(LAST_PAGE, Math.floor(this.#missing / PAGE_SIZE) + 1)
    return Stream.concat(this.#read("desc", { maxPages }), this.#closeGap(maxPages + 1))
  }

  /** Listings added meanwhile, or listed at the same moment, can leave a gap. */
  #closeGap(startPage: number): Listings {
    return Stream.suspend(() => {
      if (this.#room <= 0 || (this.#endsHaveMet && this.#missing <= 0)) return Stream.empty
      return startPage <= LAST_PAGE && this.#lastPageHadNews
        ? Stream.concat(
            this.#read("desc", { startPage, maxPages: 1 }),
            this.#closeGap(startPage + 1)
          )
        : Stream.execute(this.#reportShortfall())
    })
  }

  #read(order: "asc" | "desc", range: Range): Listings {
    const resource = list({
      ...range,
      path: ["users", this.username, "inventory"],
      query: { status: this.options.status, sort: "listed", sort_order: order },
      items: "listings",
      item: Listing,
      maxItems: this.#room
    })
    return Stream.mapConcat(PagedResource.pages(resource), (page) => {
      const news = page.items.filter(({ id }) => !this.#seen.has(id) && this.#seen.add(id))
      this.#last = page
      this.#lastPageHadNews = news.length > 0
      this.#endsHaveMet ||= order === "desc" && news.length < page.items.length
      return news
    })
  }

  #reportShortfall(): Effect.Effect<void, PagedResource.IncompleteError> {
    if (this.#last === undefined || this.#missing <= 0) return Effect.void
    const error = new PagedResource.IncompleteError({
      reason: "Shortfall",
      page: this.#last.number,
      url: this.#last.url,
      received: this.#seen.size,
      expected: this.#last.totalItems,
      problem: `is as far as Discogs lets others read, ${LAST_PAGE} pages from each end`
    })
    const isSlight = this.#endsHaveMet && this.#missing < PAGE_SIZE
    return isSlight || this.options.allowShortfall
      ? Effect.logWarning(error.finding)
      : Effect.fail(error)
  }
}

/** A seller's listings, each once. */
export const readInventory = (username: string, options: InventoryOptions): Listings =>
  Stream.suspend(() => new Reading(username, options).listings())
