/** Tells a page's new items from its repeats. An item is dropped only on evidence. */
import { briefContentOf } from "./older.js"
import { printsOf, STAMP, stir, WIDTH } from "./prints.js"
import { NOTHING_SEEN, type SeenSoFar } from "./seen.js"
import { FIRST_STEP, type Repeats, type Step, type Walk } from "./state.js"

/**
 * - `equal`, `changed`: this pass has met its key, with the same or with other content.
 * - `reread`: only an earlier pass has met it.
 * - `twin`: it was `changed` in an earlier pass too, so it is a second row with that key.
 */
type Standing = "new" | "equal" | "changed" | "reread" | "twin"

/** The stamp of a `changed` item that waits for another pass to show what it is. */
const WAITING = STAMP

/** How a page stands to those before it. */
export interface Comparison {
  readonly prints: Int32Array
  readonly standings: ReadonlyArray<Standing>
  /** The items whose key this pass has met: in all, in a row at the start, and with no change. */
  readonly known: number
  readonly leading: number
  readonly equal: number
  /** How many at the start repeat the end of the page before, and whether its first is there. */
  readonly overlap: number
  readonly hasHead: boolean
  /** Whether this pass has met a page with these keys in this order. */
  readonly isKnownPage: boolean
  /** Whether an item matches no more than an older release's print. */
  readonly hasBriefMatch: boolean
  readonly repeats: Repeats & { readonly digest: number }
}

/** A second row with one key is filed under the key and the content together. */
const fileAsTwin = (prints: Int32Array, at: number): void => {
  prints[at] = stir(prints[at] ?? 0, prints[at + 2] ?? 0)
}

/** The standing of the print at `at`, under whose key the table holds `known`. */
const standingOf = (
  prints: Int32Array,
  at: number,
  known: number,
  walk: Walk,
  seen: SeenSoFar,
  brief: number | undefined
): Standing => {
  const { pass } = walk.repair
  const isOfThisPass = (known & STAMP) === pass
  const [high, low, content] = [prints[at] ?? 0, prints[at + 1] ?? 0, known & ~STAMP]
  // The oldest checkpoints hold keys with no content.
  if (content === prints[at + 2] || content === brief || content === 0)
    return isOfThisPass ? "equal" : "reread"
  if (!isOfThisPass && !walk.repeats.hasSharedKeys) return "reread"
  fileAsTwin(prints, at)
  const stamp =
    (seen.get(prints[at] ?? 0, low) || (brief ? seen.get(stir(high, brief), low) : 0)) & STAMP
  if (stamp === 0 || (stamp === WAITING && pass === 1)) return "changed"
  return stamp === WAITING ? "twin" : stamp === pass ? "equal" : "reread"
}

/** Files apart the rows of one page that share a key, and says what they show of the list. */
const separate = (prints: Int32Array, standings: ReadonlyArray<Standing>): Repeats => {
  const keys = new Set<number>()
  for (let at = 1; at < prints.length; at += WIDTH) keys.add(prints[at] ?? 0)
  if (keys.size === standings.length) return {}
  const contents = new Map<string, Set<number>>()
  let found: Repeats = {}
  for (let at = 0; at < prints.length; at += WIDTH) {
    const key = `${prints[at]} ${prints[at + 1]}`
    const [known, content = 0] = [contents.get(key), prints[at + 2]]
    if (known)
      found = {
        ...found,
        hasRecurred: false,
        [known.has(content) ? "hasEqualRows" : "hasSharedKeys"]: true
      }
    if (known && !known.has(content)) fileAsTwin(prints, at)
    contents.set(key, (known ?? new Set()).add(content))
  }
  return found
}

/** Compares a page's items with those seen. */
export const compare = (items: ReadonlyArray<unknown>, walk: Walk, seen: SeenSoFar): Comparison => {
  const prints = printsOf(items, walk.plan.key?.path)
  let hasBriefMatch = false
  const standings = seen.getAll(prints).map((known, index) => {
    if (known === 0) return "new"
    const brief = walk.briefPrints && briefContentOf(items[index])
    hasBriefMatch ||= (known & ~STAMP) === brief
    return standingOf(prints, index * WIDTH, known, walk, seen, brief)
  })
  const before = walk.repeats
  let [known, leading, equal, overlap, hasHead, digest] = [0, 0, 0, 0, false, walk.repair.pass]
  for (let index = 0; index < items.length; index++) {
    const key = prints[index * WIDTH + 1] ?? 0
    const standing = standings[index]
    digest = stir(digest, key)
    if (standing !== "equal" && standing !== "changed") continue
    known++
    if (standing === "equal") equal++
    hasHead ||= key === before.head
    if (leading === index) leading++
    if (leading > index && key === before.tail) overlap = leading
  }
  const [head = before.head, tail = before.tail] = [prints[1], prints.at(-2)]
  const repeats = { ...before, ...separate(prints, standings), head, tail, digest }
  const isKnownPage = known === items.length && known > 0 && seen.get(digest, items.length) !== 0
  const counts = { known, leading, equal, overlap }
  return { prints, standings, ...counts, hasHead, isKnownPage, hasBriefMatch, repeats }
}

/** Whether an item that comes again with its key and content can only be a repeat. */
export const hasIds = ({ plan }: Walk, { repeats }: Comparison): boolean =>
  plan.key?.isId === true && !repeats.hasEqualRows

/** What is done with a page's items. */
export interface Sorting {
  readonly kept: ReadonlyArray<number> | undefined
  readonly count: number
  /** The items dropped, by their cause. `sortOut` has an example of each. */
  readonly overlapped: number
  readonly pinned: number
  readonly pushed: number
  readonly missed: number
  /** Stamped, with one more for the page. */
  readonly prints: Int32Array
  readonly repeats: Repeats
}

/** How many items at the start of a page repeat others for a known cause. */
const overlapOf = (page: Comparison, walk: Walk, step: Step, inserted: number): number => {
  const { overlap, leading, standings, repeats } = page
  if (repeats.hasEqualRows) return 0
  const { numbering, fromLastItem } = walk.plan.route
  const mayHaveChanged = !repeats.hasSharedKeys && (numbering ? overlap > 1 : fromLastItem)
  const isRun = standings[0] === "equal" ? step.mayOverlap || overlap > 1 : mayHaveChanged
  const run = Math.max(isRun ? overlap : 0, Math.min(leading, inserted))
  return repeats.hasSharedKeys && standings.slice(0, run).includes("changed") ? 0 : run
}

/** `wait` holds an item back, and `pass` passes over one that an earlier pass delivered. */
type Fate = "keep" | "drop" | "wait" | "pass"

/** What becomes of an item of each standing, beyond the overlap. */
const fatesFor = (
  page: Comparison,
  walk: Walk,
  hasSharedKeys: boolean,
  mayWait: boolean
): Record<Standing, Fate> => {
  const areIds = hasIds(walk, page)
  const isLookBack = walk.repair.back !== undefined
  // Some cursors give a whole page twice, each time with other fields.
  const isWholePage = !walk.plan.route.numbering && page.known === page.standings.length
  const edited = mayWait && areIds && !isWholePage ? "wait" : "keep"
  return {
    new: "keep",
    twin: "keep",
    reread: "pass",
    equal: areIds || isLookBack ? "drop" : "keep",
    changed: hasSharedKeys ? "keep" : isLookBack ? "drop" : edited
  }
}

/** Gives each item its fate, and stamps its print with that. */
const applyFates = (
  page: Comparison,
  fates: Record<Standing, Fate>,
  overlap: number,
  pass: number
) => {
  const { standings, repeats } = page
  const prints = new Int32Array(page.prints.length + WIDTH)
  prints.set(page.prints)
  prints.set([repeats.digest, standings.length, pass], page.prints.length)
  const kept: Array<number> = []
  let dropped = overlap
  for (let index = overlap; index < standings.length; index++) {
    const standing = standings[index] ?? "new"
    const fate = standing === "new" ? "keep" : fates[standing]
    const at = index * WIDTH + 2
    if (fate === "keep") kept.push(index)
    if (fate === "drop" || fate === "wait") dropped++
    // Filing an equal item again replaces an older release's print of it.
    if (fate === "drop" && standing !== "equal") continue
    prints[at] = (prints[at] ?? 0) | (fate === "wait" ? WAITING : pass)
  }
  return { prints, kept, dropped }
}

/**
 * Decides on each item, and finds the cause of each repeat. After a page of `A B C D`:
 *
 *     next page   what else is known            dropped as
 *     D E F G     we asked from D, inclusively  1 overlapped: our own doing
 *     A E F G     A heads every page            1 pinned: it takes no place in the list
 *     C D E F     the total has risen by 2      2 pushed: two new rows came in further up
 *     C D E F     the total has risen by 1      1 pushed, 1 missed
 *     E B F G     nothing                       1 missed: B has moved, and hidden another row
 *
 * Only `missed` calls for another pass. A rise of 6 pushes a whole page and 2 more, which `inserted`
 * carries over to the next page.
 *
 * `growth` is by how much the total has risen. With `mayWait`, a known key with other content waits
 * for another pass to show whether it is an edit or a second row.
 */
export const sortOut = (
  page: Comparison,
  walk: Walk,
  step: Step,
  { growth, mayWait }: { readonly growth: number; readonly mayWait: boolean }
): Sorting => {
  const { standings, repeats } = page
  const { numbering } = walk.plan.route
  const inserted = (walk.repeats.inserted ?? 0) + growth
  const run = walk.repair.back ? 0 : overlapOf(page, walk, step, inserted)
  // The rows of one key may span two pages.
  const spansPages = run === 0 && page.overlap === 1 && standings[0] === "changed"
  const hasSharedKeys = repeats.hasSharedKeys || spansPages || standings.includes("twin")
  const fates = fatesFor(page, walk, hasSharedKeys, mayWait)
  const { prints, kept, dropped } = applyFates(page, fates, run, walk.repair.pass)

  const isExclusive =
    repeats.isExclusive || (!numbering && step.number > 1 && !step.joins && standings[0] === "new")
  const pushed = Math.min(run, inserted)
  const overlapped = step.mayOverlap && !isExclusive ? run - pushed : 0
  const isPinned = run === 0 && page.hasHead && page.overlap === 0
  const pinned = isPinned ? Math.min(page.leading, dropped) : 0
  const missed = dropped - overlapped - pinned - pushed

  const keeps = (standing: Standing) =>
    fates[standing] === "keep" && standings.includes(standing, run)
  const hasRecurred =
    repeats.hasRecurred ||
    (keeps("equal") && !repeats.hasEqualRows) ||
    (keeps("changed") && hasIds(walk, page) && !hasSharedKeys) ||
    (missed > 0 && !numbering && walk.tally.totalItems === undefined)
  return {
    kept: kept.length === standings.length ? undefined : kept,
    count: kept.length,
    overlapped,
    pinned,
    pushed,
    missed,
    prints,
    repeats: {
      ...repeats,
      hasEqualRows: repeats.hasEqualRows || keeps("equal"),
      hasSharedKeys,
      hasRecurred,
      isExclusive,
      inserted: pushed === standings.length ? inserted - pushed : 0
    }
  }
}

/** Sorts a first page. A job that broke off in its trials reads it again, and has `seen` most of it. */
export const sortFirstPage = (
  items: ReadonlyArray<unknown>,
  walk: Walk,
  seen: SeenSoFar
): Sorting => {
  const page = compare(items, walk, NOTHING_SEEN)
  const sorted = sortOut(page, walk, FIRST_STEP, { growth: 0, mayWait: false })
  const kept = seen.getAll(page.prints).flatMap((known, index) => (known === 0 ? index : []))
  const count = kept.length
  if (count === items.length) return sorted
  // Each new row may have pushed one that was delivered into the second page.
  const repeats = { ...sorted.repeats, inserted: count }
  return { ...sorted, kept, count, overlapped: items.length - count, repeats }
}
