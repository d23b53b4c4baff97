/**
 * Where the items are in the first reply of each of a child's lists. It is one path for all parents:
 * found afresh, it would move to another list wherever the child's own is empty.
 */
import {
  formatPath,
  getPath,
  isObject,
  type Keys,
  type Path,
  parsePath
} from "../../paging/path.js"
import type { Caveats } from "../../paging/read/caveats.js"
import { envelopeOf } from "../../paging/read/envelope.js"
import { type Content, contentOf, hasId, NO_ITEMS, subjectOf } from "../../paging/read/items.js"
import { listName, lists, normalize } from "../../paging/read/names.js"
import type { Reply } from "../../paging/read/reply.js"

const pathOf = (content: Content): Keys | undefined =>
  content._tag === "Items" && content.items.length > 0 ? content.path : undefined

const unclear = (problem: string): Content => ({ _tag: "Unclear", problem })

/** The lists in the record that holds the one at `path`. */
const listsBeside = (body: unknown, path: Keys): Array<string> => {
  const record = path.length > 0 ? getPath(body, path.slice(0, -1)) : undefined
  return Object.entries(hasId(record) ? (record as object) : {})
    .filter(([, value]) => Array.isArray(value) && (value.length === 0 || isObject(value[0])))
    .map(([key]) => formatPath([...path.slice(0, -1), key]))
}

/** Whether a reply holds no list, and no object but the parent, as `order` is for `/orders/7`. */
const holdsOnlyParent = ({ body, url }: Reply): boolean => {
  const above = url
    .replace(/[?#].*/s, "")
    .split("/")
    .slice(0, -1)
    .map(normalize)
  const isParent = (name: string): boolean =>
    above.some((segment) => segment.startsWith(name.replace(/y$/, "")))
  return envelopeOf(body).every(
    ({ path, name, value }) =>
      !Array.isArray(value) && (path.length !== 1 || !isObject(value) || isParent(name))
  )
}

export class ItemsPath {
  /** Why no list has been found, for as long as every reply has left it out. */
  problem: string | undefined
  #path: Keys | undefined
  /** Whether the user or its name says that the path is right. */
  #isSure: boolean
  #hasCome = false

  constructor(
    private readonly childName: string,
    given: Path | undefined
  ) {
    this.#path = given === undefined ? undefined : parsePath(given)
    this.#isSure = given !== undefined
  }

  /** The items of a list's first reply. */
  readonly find = (reply: Reply, caveats: Caveats): Content => {
    const content = this.#isSure ? this.#atPath(reply, caveats) : this.#search(reply, caveats)
    return content._tag === "Unclear" ? unclear(this.#withAdvice(content.problem)) : content
  }

  #withAdvice(problem: string): string {
    return `${problem}; the flag for this child is --items ${this.childName}=PATH`
  }

  #came(content: Content): Content {
    this.#hasCome ||= content._tag === "Items"
    if (this.#hasCome) this.problem = undefined
    return content
  }

  #leftOut(problem: string): Content {
    if (!this.#hasCome) this.problem ??= this.#withAdvice(problem)
    return NO_ITEMS
  }

  #atPath(reply: Reply, caveats: Caveats): Content {
    const strictly = contentOf(reply, caveats, this.#path, false)
    if (strictly._tag !== "Unclear") return this.#came(strictly)
    const content = contentOf(reply, caveats, this.#path, true)
    return content === NO_ITEMS ? this.#leftOut(strictly.problem) : this.#came(content)
  }

  #search(reply: Reply, caveats: Caveats): Content {
    const own = normalize(this.childName)
    const isNull = envelopeOf(reply.body).some(({ name, value }) => name === own && value === null)
    const content = contentOf(reply, caveats, undefined, false, own)
    const path = pathOf(content)
    const name = listName(path ?? [])
    const isNamed =
      name !== "" && (name === own || name === subjectOf(reply.url) || lists.items.test(name))
    if (isNull && !isNamed && content._tag !== "Error") return this.#came(NO_ITEMS)
    const isLeftOut = content._tag === "Unclear" && holdsOnlyParent(reply)
    if (isLeftOut) return this.#leftOut(content.problem)
    if (path === undefined) {
      return this.#path?.length ? this.#atPath(reply, caveats) : this.#came(content)
    }

    const paths = new Set([path, this.#path ?? path].map(formatPath))
    if (paths.size > 1) {
      const [here, before] = paths
      return unclear(`holds a list at ${here}, where other replies had theirs at ${before}`)
    }
    const rivals = isNamed ? [] : listsBeside(reply.body, path)
    if (rivals.length > 1) return unclear(`holds several lists: ${rivals.slice(0, 5).join(", ")}`)
    this.#path = path
    this.#isSure = isNamed
    return this.#came(content)
  }
}
