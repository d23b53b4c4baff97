/** The lists under one stored row, as rows for the children's tables. They wait here until all have come. */
import type { Children, PagedResource } from "pagepace"
import type { Keeper, PrivateFields } from "pagepace/internal"
import { hash } from "../hash.js"
import { maySpareOthers } from "./childFailures.js"
import { withSortedFields } from "./compare.js"
import { fieldsOf, joinKey, objectOf, respell } from "./items.js"
import { listsAmong } from "./options.js"
import { type OpenFiles, Spool } from "./spool.js"

export interface ChildRow {
  /** The key of the top-level row. */
  readonly root: string
  readonly key: string
  /** The value of `_parent`. */
  readonly parent: string
  readonly json: string
}

/** Whether one of these children may be `null` in an item's text. */
export const mayLackChild = (children: ReadonlyArray<Children.Child>, json: string): boolean =>
  children.some(({ name }) => json.includes(`${JSON.stringify(name)}:null`))

/** A text that was cut from a page would keep the whole page in memory. */
const compactly = (id: string): number =>
  /^\d{1,9}$/.test(id) ? Number(id) : -1 - Number.parseInt(hash(id, 13), 16)

type KeyParts = (texts: ReadonlyArray<string>) => Array<string>

/**
 * Makes what gives each item of one list the last part of its key, page by page. That is its id if
 * those of the first page tell the items apart, and else its place.
 */
const makeKeyParts = (): KeyParts => {
  const taken = new Set<number>()
  let hasIds: boolean | undefined
  let place = 0
  return (texts) => {
    const ids = texts.map((json) => respell(fieldsOf(json).get("id") ?? "null"))
    if (ids.length > 0) hasIds ??= !ids.includes("null") && new Set(ids).size === ids.length
    return ids.map((id) => {
      const at = place++
      if (!hasIds) return `${at}`
      const isOwn = id !== "null" && taken.size < taken.add(compactly(id)).size
      return isOwn ? id : `{"place":${at}}`
    })
  }
}

/** For a span of a list, where a place is another item's in each run: the id, or else the content. */
const makeLastingKeyParts = (): KeyParts => {
  const taken = new Map<number, number>()
  const copiesBefore = (part: string): number => {
    const copies = taken.get(compactly(part)) ?? 0
    taken.set(compactly(part), copies + 1)
    return copies
  }
  return (texts) =>
    texts.map((json) => {
      const id = respell(fieldsOf(json).get("id") ?? "null")
      if (id !== "null" && copiesBefore(id) === 0) return id
      const content = hash(withSortedFields(json), 32)
      return `{"content":"${content}","copy":${copiesBefore(content)}}`
    })
}

export class ChildLists implements Keeper {
  /** Whether an item of a list may lack a child of its own. */
  mayLackChild = false
  /** The row's own children that failed, or under which one did, by name. */
  readonly failures: Map<string, PagedResource.FetchError> = new Map()
  /** Whether a list may have lost items on its way. */
  isInDoubt = false
  /** The names of the children of which more may exist than came. */
  readonly partial: Set<string> = new Set()
  /** By the name of their table. */
  readonly #spools = new Map<string, Spool<ChildRow>>()

  constructor(
    private readonly root: string,
    private readonly files: OpenFiles,
    private readonly boundedTables: ReadonlyArray<string>,
    private readonly hidden: PrivateFields | undefined
  ) {}

  list(child: Children.Child): ReturnType<Keeper["list"]> {
    return this.#listUnder([this.root], child, this.hidden?.under(child.name))
  }

  markPartial(child: Children.Child, why: "doubt" | "noChange"): void {
    this.isInDoubt ||= why === "doubt"
    for (const name of [child.name, ...listsAmong(child.children)]) this.partial.add(name)
  }

  takeFailure(child: Children.Child, error: PagedResource.FetchError): boolean {
    this.failures.set(child.name, error)
    return maySpareOthers(error)
  }

  rowsOf(table: string): Spool<ChildRow> {
    const spool = this.#spools.get(table) ?? new Spool(this.files)
    this.#spools.set(table, spool)
    return spool
  }

  close(): void {
    for (const spool of this.#spools.values()) spool.close()
  }

  /** `path` is the keys of the items above, from the top. */
  #listUnder(
    path: ReadonlyArray<string>,
    child: Children.Child,
    hidden: PrivateFields | undefined
  ): ReturnType<Keeper["list"]> {
    const hide = (json: string): string => hidden?.hideIn(json) ?? json
    const isBounded = this.boundedTables.includes(child.name)
    const keyParts = isBounded ? makeLastingKeyParts() : makeKeyParts()
    const lists = child.children.filter(({ kind }) => kind === "each")
    // Deeper down it is text, to be joined with the key of the table above.
    const parent = path.length > 1 ? JSON.stringify(joinKey(path)) : this.root
    const withoutLists = (json: string): string => {
      const fields = fieldsOf(json)
      for (const { name } of lists) fields.delete(name)
      return objectOf(fields)
    }
    const keeperOf = (part: string): Keeper => ({
      list: (inner) => this.#listUnder([...path, part], inner, hidden?.under(inner.name)),
      markPartial: (inner, why) => this.markPartial(inner, why),
      keep: (text) => {
        this.mayLackChild ||= mayLackChild(child.children, text)
        const json = hide(lists.length > 0 ? withoutLists(text) : text)
        const key = joinKey([...path, part])
        this.rowsOf(child.name).add({ root: this.root, key, parent, json }, json.length)
      }
    })
    return (texts) => keyParts(texts.map(hide)).map(keeperOf)
  }
}
