/** Unordered delivery: which pages may go ahead of their turn, and whether that proved right. */
import { redactUrl } from "../../text/redact.js"
import { contentOf } from "../detect/items.js"
import { IncompleteError } from "../errors.js"
import type { Reply } from "../reply.js"
import { marksOf } from "../walk/marks.js"
import type { History, Outcome, Step, Walk } from "../walk/state.js"
import { factsOf } from "../walk/tally.js"
import type { Flight } from "./readAhead.js"

/** The pages delivered that the walk has yet to reach. */
export class EarlyPages {
  readonly #examined = new WeakSet<Flight>()
  readonly #delivered = new Map<number, { flight: Flight; digest: string; url: string }>()
  #mismatch: number | undefined

  constructor(private readonly history: History) {}

  /** Whether a flight is worth a look ahead of its turn. */
  mayTake(flight: Flight): boolean {
    return !this.#examined.has(flight)
  }

  /** The items of a plainly sound page. Any other waits for its turn, to be judged by the walk. */
  take(flight: Flight, reply: Reply | undefined, walk: Walk | undefined) {
    this.#examined.add(flight)
    if (!reply || !walk) return undefined
    const content = contentOf(reply, walk.plan.items, true)
    if (content._tag !== "Items" || content.items.length === 0) return undefined
    const { items } = content
    const { page = flight.step.at } = factsOf(reply, walk.plan, items.length)
    const digest = marksOf(items).page
    const isRepeat =
      this.history.has(digest) ||
      [...this.#delivered.values()].some((early) => early.digest === digest)
    if (isRepeat || page !== flight.step.at || this.#delivered.has(flight.step.number))
      return undefined
    this.#delivered.set(flight.step.number, { flight, digest, url: reply.url })
    return items
  }

  /** Whether the page whose turn has come was delivered before. */
  settle(step: Step, outcome: Outcome): boolean {
    const early = this.#delivered.get(step.number)
    if (early === undefined || outcome.items === undefined) return false
    const isSame = outcome.digests?.includes(early.digest) && outcome.items.length > 0
    if (isSame && early.flight.step.at === step.at) this.#delivered.delete(step.number)
    else this.#mismatch = step.number
    return true
  }

  /** The error for a page that went out early and was not, after all, the one that was due. */
  stranded({ walk }: Outcome): IncompleteError | undefined {
    const [unreached] = walk?.next ? [] : this.#delivered.keys()
    const page = this.#mismatch ?? unreached
    if (page === undefined) return undefined
    return new IncompleteError({
      reason: "Unreachable",
      page,
      url: redactUrl(this.#delivered.get(page)?.url ?? ""),
      received: walk?.tally.received ?? 0,
      expected: walk?.tally.totalItems,
      problem:
        "was delivered ahead of its turn, but the pages before it led elsewhere, so this resource must be read in order"
    })
  }
}
