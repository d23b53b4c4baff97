/** The children that failed in a run. One does not stop the others, unless all would fail alike. */
import type { PagedResource } from "pagepace"
import { onPage } from "pagepace/internal"
import { shown } from "./items.js"

type FetchError = PagedResource.FetchError

/** So many rows in a row show that the server is down, or the request is wrong. */
const MOST_IN_A_ROW = 50

/** Some servers answer 401 for one item that the user may not see. So many show a lost credential. */
const MOST_UNAUTHORIZED = 3

/** The keys that a message names. */
const MOST_NAMED = 5

const OF_ONE_REQUEST: ReadonlyArray<FetchError["_tag"]> = [
  "NetworkError",
  "TimeoutError",
  "BodyError",
  "DecodeError",
  "RedirectError",
  "InvalidRequestError",
  "DetectionError",
  "IncompleteError",
  "ErrorBodyError",
  "ItemError",
  "ForeignLinkError"
]

/** Whether other children may yet succeed, as they cannot without quota or a token. */
export const maySpareOthers = (error: FetchError): boolean =>
  error._tag === "StatusError"
    ? error.status !== 402 && error.lasting !== "spent" && error.lasting !== "unpaid"
    : OF_ONE_REQUEST.includes(error._tag)

/** What became of one row's children. */
interface Outcome {
  readonly failures: ReadonlyMap<string, FetchError>
  readonly isInDoubt: boolean
}

interface Failed {
  readonly first: FetchError
  readonly keys: Array<string>
  inARow: number
}

export class ChildFailures {
  /** Whether the run should ask for no more children. */
  isHopeless = false
  /** The rows of which a child failed, or came in part. */
  readonly keys: Set<string> = new Set()
  readonly #byName = new Map<string, Failed>()
  #rows = 0

  /** Takes in a row, in its turn. One that has failed in an earlier run says nothing of the others. */
  add(key: string, { failures, isInDoubt }: Outcome, hasFailedBefore: boolean): void {
    this.#rows++
    if (isInDoubt) this.keys.add(key)
    for (const [name, failed] of this.#byName) if (!failures.has(name)) failed.inARow = 0
    for (const [name, error] of failures) {
      const failed = this.#byName.get(name) ?? { first: error, keys: [], inARow: 0 }
      this.#byName.set(name, failed)
      this.keys.add(key)
      failed.keys.push(key)
      const isUnauthorized = error._tag === "StatusError" && error.status === 401
      if (!hasFailedBefore) failed.inARow++
      this.isHopeless ||= failed.inARow >= (isUnauthorized ? MOST_UNAUTHORIZED : MOST_IN_A_ROW)
    }
  }

  /** The first failure, with the rows that have one. */
  errorFor(table: string): FetchError | undefined {
    const [failed] = this.#byName.values()
    if (failed === undefined) return undefined
    const lists = [...this.#byName].map(([name, { keys }]) => {
      const named = keys.slice(0, MOST_NAMED).map(shown).join(", ")
      const more = keys.length > MOST_NAMED ? ", …" : ""
      return `${name} for ${keys.length} of ${this.#rows} rows of ${table} (${named}${more})`
    })
    const rest = this.isHopeless ? "The run stopped, as all were failing" : "The rest were stored"
    const outcome = `${rest}. Stored rows stay, and the next run asks again`
    return onPage(
      failed.first,
      `Could not get ${lists.join(", or ")}. ${outcome}. The first failure`
    )
  }
}
