/** The lists under one stored row, as rows for the children's tables. They wait here until all have come. */
import type { Children } from "pagepace"
import type { Keeper } from "pagepace/internal"
import { hash } from "../hash.js"
import { fieldsOf, joinKey, objectOf, respell } from "./items.js"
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

/**
 * Makes what gives each item of one list the last part of its key, page by page. That is its id if
 * those of the first page tell the items apart, and else its place.
 */
const makeKeyParts = (): ((texts: ReadonlyArray<string>) => Array<string>) => {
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

export class ChildLists implements Keeper {
  /** Whether an item of a list may lack a child of its own. */
  mayLackChild = false
  /** By the name of their table. */
  readonly #spools = new Map<string, Spool<ChildRow>>()

  constructor(
    private readonly root: string,
    private readonly files: OpenFiles
  ) {}

  list(child: Children.Child): ReturnType<Keeper["list"]> {
    return this.#listUnder([this.root], child)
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
  #listUnder(path: ReadonlyArray<string>, child: Children.Child): ReturnType<Keeper["list"]> {
    const keyParts = makeKeyParts()
    const lists = child.children.filter(({ kind }) => kind === "each")
    // Deeper down it is text, to be joined with the key of the table above.
    const parent = path.length > 1 ? JSON.stringify(joinKey(path)) : this.root
    const withoutLists = (json: string): string => {
      const fields = fieldsOf(json)
      for (const { name } of lists) fields.delete(name)
      return objectOf(fields)
    }
    const keeperOf = (part: string): Keeper => ({
      list: (inner) => this.#listUnder([...path, part], inner),
      keep: (text) => {
        this.mayLackChild ||= mayLackChild(child.children, text)
        const json = lists.length > 0 ? withoutLists(text) : text
        const key = joinKey([...path, part])
        this.rowsOf(child.name).add({ root: this.root, key, parent, json }, json.length)
      }
    })
    return (texts) => keyParts(texts).map(keeperOf)
  }
}
