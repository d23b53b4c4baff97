/** Unordered delivery: which pages may go ahead of their turn, and whether that proved right. */
import { readPage } from "../audit/audit.js"
import { lagOf } from "../audit/repeatedPage.js"
import { compare } from "../audit/repeats.js"
import { printsOf, type SeenSoFar, WIDTH } from "../audit/seen.js"
import type { Accepted, Finding, Step, Walk } from "../audit/state.js"
import { factsOf } from "../read/facts.js"
import type { Reply } from "../read/reply.js"

const keyAt = (prints: Int32Array, index: number) =>
  `${prints[index * WIDTH]} ${prints[index * WIDTH + 1]}`

/** The items delivered that the audit has yet to reach. */
export class EarlyPages {
  readonly #examined = new WeakSet<Step>()
  readonly #delivered = new Map<string, { readonly page: number; readonly url: string }>()

  /** Whether a step's response is worth a look ahead of its turn. */
  readonly mayTake = (step: Step): boolean => !this.#examined.has(step)

  /** A plainly sound page. Any other waits for its turn, to be judged by the audit. */
  take(step: Step, reply: Reply | undefined, walk: Walk, seen: SeenSoFar): Accepted | undefined {
    this.#examined.add(step)
    const { content, caveats } = reply ? readPage(reply, walk) : {}
    if (!reply || content?._tag !== "Items" || caveats?.partial) return undefined
    const { items } = content
    const { prints, standings, repeats } = compare(items, walk, seen)
    const keys = items.map((_, index) => keyAt(prints, index))
    const isNew =
      standings.every((standing) => standing === "new") &&
      !keys.some((key) => this.#delivered.has(key))
    const isAsked = !lagOf({ step, facts: factsOf(reply, walk.plan.sources) }, walk)
    if (!isNew || !isAsked || items.length === 0 || repeats.hasEqualRows || repeats.hasSharedKeys)
      return undefined
    for (const key of keys) this.#delivered.set(key, { page: step.number, url: reply.shownUrl })
    return {
      reply,
      number: step.number,
      items,
      kept: undefined,
      duplicates: 0,
      prints,
      isRepair: false
    }
  }

  /** What is left to deliver of a page whose turn has come. */
  rest(page: Accepted, walk: Walk): Accepted | undefined {
    if (this.#delivered.size === 0) return page
    const prints = printsOf(page.items, walk.plan.key?.path)
    const all = page.kept ?? [...page.items.keys()]
    const kept = all.filter((index) => !this.#delivered.delete(keyAt(prints, index)))
    return kept.length === all.length ? page : kept.length > 0 ? { ...page, kept } : undefined
  }

  /** At the end: a page that went out early and was not, after all, one that was due. */
  get stranded(): Finding | undefined {
    const [where] = this.#delivered.values()
    const phrase =
      "was delivered ahead of its turn, but the pages before it led elsewhere, so this resource must be read in order"
    return where && { ...where, kind: "Unreachable", phrase }
  }
}
