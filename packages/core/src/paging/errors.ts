import { TaggedError } from "../taggedError.js"

/** Which page an error is about. */
export interface Where {
  /** Counts from 1 at the job's first request. */
  readonly page: number
  /** With secrets masked. */
  readonly url: string
}

/** The response does not show where its items are. */
export class DetectionError extends TaggedError("DetectionError")<
  Where & {
    /** The option that settles it. */
    readonly option: "items"
    readonly problem: string
  }
> {
  override get message(): string {
    return `Page ${this.page} (${this.url}) ${this.problem}. Set the \`${this.option}\` option (--items).`
  }
}

const SET_PAGINATOR = "Say how the API pages with the `paginator` option (--paginate)."

const ADVICE = {
  Shortfall:
    "Narrow the query if the server caps its results, or accept fewer with `allowShortfall` (--allow-shortfall).",
  EmptyPage:
    "The server may be throttling: try again more slowly, or go on with `allowShortfall` (--allow-shortfall).",
  Unproven:
    "Say how the API pages with the `paginator` option (--paginate), or drop `strict` (--strict).",
  Partial:
    "Try again later or narrow the query, or accept what came with `allowShortfall` (--allow-shortfall).",
  NotReady: "Try again later, or request the URL at which the API offers the result.",
  Expired:
    "The job cannot go on from there. Start afresh: delete any checkpoint, and run it again.",
  Drift:
    "Sort the list by a unique field that does not change, or accept what came with `allowShortfall` (--allow-shortfall).",
  Unreachable: SET_PAGINATOR,
  IgnoredParameter: SET_PAGINATOR,
  Loop: "Check the `paginator` option (--paginate), or accept what came with `allowShortfall` (--allow-shortfall)."
}

/** There are, or may be, items that could not be fetched. Those that could have been delivered. */
export class IncompleteError extends TaggedError("IncompleteError")<
  Where & {
    readonly reason:
      | "Shortfall"
      | "EmptyPage"
      | "Unreachable"
      | "IgnoredParameter"
      | "Loop"
      | "Unproven"
      | "Partial"
      | "NotReady"
      | "Expired"
      | "Drift"
    /** Items that the server sent. */
    readonly received: number
    /** Items that it announced. */
    readonly expected: number | undefined
    readonly problem: string
    /** What to try, where the reply suggests something. */
    readonly advice?: string | undefined
  }
> {
  /** What happened, without the advice. */
  get finding(): string {
    const count = this.expected === undefined ? "" : ` of ${this.expected}`
    const noun = (this.expected ?? this.received) === 1 ? "item" : "items"
    return `Got ${this.received}${count} ${noun}: page ${this.page} (${this.url}) ${this.problem}.`
  }

  override get message(): string {
    return `${this.finding} ${ADVICE[this.reason]}${this.advice ? ` ${this.advice}` : ""}`
  }
}

/** The status said success, and the body said otherwise. */
export class ErrorBodyError extends TaggedError("ErrorBodyError")<
  Where & {
    /** The start of the body, with secrets masked. */
    readonly body: string
  }
> {
  override get message(): string {
    return `Page ${this.page} (${this.url}) holds an error in place of items: ${this.body}. Correct the request, or mark such replies as throttled if they ask to slow down.`
  }
}

/** An item does not fit the schema, or lacks the de-duplication key. */
export class ItemError extends TaggedError("ItemError")<
  Where & {
    /** The item's place in its page, from 0. */
    readonly index: number
    /** Such as `price.value`. Empty for the item as a whole. */
    readonly field: string
    readonly problem: string
    /** The option that the item does not meet. */
    readonly option: "item" | "dedupe"
    /** The item as it came. */
    readonly item: unknown
  }
> {
  override get message(): string {
    const field = this.field === "" ? "" : `, field ${this.field}`
    const advice =
      this.option === "item"
        ? 'Correct the schema, or set such items aside with `onInvalidItem: "skip"`.'
        : "Give `dedupe` (--dedupe) a key that every item has."
    return `Bad item on page ${this.page} (${this.url}) at index ${this.index}${field}: ${this.problem}. ${advice}`
  }
}

/** The next link leads to an origin that was not allowed. */
export class ForeignLinkError extends TaggedError("ForeignLinkError")<
  Where & {
    readonly origin: string
    /** Whether following it would send a secret in the request's body there. */
    readonly risksSecret?: boolean | undefined
  }
> {
  override get message(): string {
    const advice = this.risksSecret
      ? "The request's body holds a secret, which is sent to no other origin. Move it to a header, or request that origin yourself."
      : "If you trust it, add it to `allowedOrigins` (--allow-origin); it will get none of your headers."
    return `Page ${this.page} (${this.url}) links to another origin, ${this.origin}. ${advice}`
  }
}

/** Every failure of paging itself. */
export type PagingError =
  DetectionError | IncompleteError | ErrorBodyError | ItemError | ForeignLinkError
