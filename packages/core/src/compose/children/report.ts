/** What became of a job's children, and what the user must be told of it. */
import { onPage } from "../../paging/job/fetch.js"
import type { Verdict } from "../../paging/verdict.js"
import type { End, FetchError } from "../../source/source.js"
import type { Child } from "../composition.js"
import { worseOf } from "../verdicts.js"
import { placeholdersOf, refuse } from "./address.js"

/**
 * `absent` and `empty` are items without the field that the request needs, or with nothing in it.
 * `leftOut` is a reply without the list, before any has had it.
 */
type NoteKind = "found" | "gone" | "leftOut" | "absent" | "empty" | "replaced" | "warned"

/** One thing that happened to one child. */
export interface Note {
  readonly child: Child
  readonly kind: NoteKind
  readonly verdict?: Verdict | undefined
  readonly warning?: string
  readonly error?: FetchError | undefined
}

/** JSON data, for a checkpoint. */
export interface Counts {
  /** By a child's name. */
  readonly outcomes: Record<string, Partial<Record<NoteKind, number>>>
  verdict?: Verdict | undefined
}

const everyChild = (children: ReadonlyArray<Child>): Array<Child> =>
  children.flatMap((child) => [child, ...everyChild(child.children)])

const fieldsNeeded = (child: Child): string =>
  placeholdersOf(child)
    .map(({ text }) => text)
    .join(" or ")

/** Notes are added as their item is delivered, so a resumed job counts none twice. */
export class Report {
  readonly #errors = new Map<Child, FetchError>()
  readonly #counts: Counts

  constructor(
    private readonly children: ReadonlyArray<Child>,
    counts: Counts = { outcomes: {} }
  ) {
    this.#counts = counts
  }

  /** A copy, which later notes leave alone. */
  get counts(): Counts {
    return structuredClone(this.#counts)
  }

  #of({ name }: Child): Partial<Record<NoteKind, number>> {
    if (!Object.hasOwn(this.#counts.outcomes, name)) this.#counts.outcomes[name] = {}
    return this.#counts.outcomes[name] ?? {}
  }

  /** Gives the warnings to show: only the first of each child, as thousands may be alike. */
  add(notes: ReadonlyArray<Note>): Array<string> {
    const warnings: Array<string> = []
    for (const { child, kind, verdict, warning, error } of notes) {
      const counts = this.#of(child)
      if (warning && !counts[kind]) warnings.push(`${child.name}: ${warning}`)
      counts[kind] = (counts[kind] ?? 0) + 1
      this.#counts.verdict = worseOf(this.#counts.verdict, verdict)
      if (error) this.#errors.set(child, error)
    }
    return warnings
  }

  /** The end of the job, after that of its parents. */
  conclude(parents: End): End {
    if (parents.error) return parents
    const all = everyChild(this.children)
    const [error] = all.flatMap((child) => this.#errorOn(child) ?? [])
    if (error) return { error, warnings: parents.warnings }
    const warnings = [...parents.warnings, ...all.flatMap((child) => this.#warningsOn(child))]
    return { verdict: worseOf(parents.verdict, this.#counts.verdict), warnings }
  }

  /** If all children of one name are missing, its request is wrong. */
  #errorOn(child: Child): FetchError | undefined {
    const { found = 0, gone = 0, leftOut = 0, absent = 0, empty = 0 } = this.#of(child)
    const error = this.#errors.get(child)
    if (found > 0) return undefined
    if (error) return onPage(error, `No item has its ${child.name} (${gone + leftOut} asked for)`)
    const problem = `no item has ${fieldsNeeded(child)}. Check the path.`
    return absent > 0 && gone + empty === 0 ? refuse(child, problem) : undefined
  }

  #warningsOn(child: Child): Array<string> {
    const { found = 0, gone = 0, leftOut = 0, absent = 0, empty = 0, warned = 0 } = this.#of(child)
    const all = found + gone + leftOut + absent + empty
    const isNull = (count: number): string => `${child.name} is null for ${count} of ${all} items`
    return [
      gone > 0 && `${isNull(gone)}, for which the server answered 404 or 410.`,
      absent + empty > 0 && `${isNull(absent + empty)}, which have no ${fieldsNeeded(child)}.`,
      warned > 1 && `${child.name}: ${warned - 1} more warnings were not shown.`
    ].filter((warning) => warning !== false)
  }
}
