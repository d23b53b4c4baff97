/**
 * Whether a list with its latest change first is sorted by change. One that is sorted by creation
 * looks the same until an old item is edited, which then stays where it was. So the evidence is an
 * item that stands before another, was changed after it, and was made before it.
 */
import { instantOf } from "../../text/time.js"
import { getPath, type Keys, leaves } from "../path.js"
import { normalize, whole } from "./names.js"

const CREATION = whole(
  "(?:date|time)?(?:created?|creation|inserted|added)(?:at|on|date|time|datetime|timestamp|ts)?(?:utc|gmt)?"
)

const OWN_PART = /^(attributes|fields|properties|meta|metadata|sys|node|_source|data|doc)$/

const isOwn = (path: Keys): boolean => path.slice(0, -1).every((key) => OWN_PART.test(key))

/** What rises with the time of creation: that time, or else an id that counts. */
const ageIn = (item: unknown): ((item: unknown) => number | undefined) | undefined => {
  const own = leaves(item).filter(([path]) => isOwn(path))
  const named = (name: RegExp, read: (value: unknown) => number | undefined) => {
    const [path] =
      own.find(
        ([path, value]) => name.test(normalize(path.at(-1) ?? "")) && read(value) !== undefined
      ) ?? []
    return path && ((other: unknown) => read(getPath(other, path)))
  }
  const asCount = (value: unknown) => (/^\d+$/.test(`${value}`) ? Number(value) : undefined)
  return named(CREATION, instantOf) ?? named(/^(id|number)$/, asCount)
}

export class ChangeOrder {
  isShown = false
  /** Whether the items say anything of their creation. */
  canBeShown = false
  #ageOf: ReturnType<typeof ageIn>
  #eldest = { age: Infinity, changedMs: -Infinity }

  /** Takes in the list's next item. */
  add(item: unknown, changedMs: number): void {
    this.#ageOf ??= ageIn(item)
    const age = this.#ageOf?.(item)
    if (age === undefined) return
    this.canBeShown = true
    if (age < this.#eldest.age) this.#eldest = { age, changedMs }
    this.isShown ||= age > this.#eldest.age && changedMs < this.#eldest.changedMs
  }
}
