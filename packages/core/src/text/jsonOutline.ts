/** Finds values in the text of valid JSON, so that they stay as the server spelt them. */
import { getPath, type Keys } from "../paging/path.js"
import { JsonScanner } from "./jsonScanner.js"

/**
 * The upper levels of some JSON, as objects and arrays whose leaves are their own texts. `getPath`
 * walks it like the parsed value, and what lies deeper is scanned once and never built.
 */
export class JsonOutline {
  readonly root: unknown
  readonly #starts = new Map<unknown, number>()

  /** It reaches as far as a path of `depth` keys, and into a list that lies there. */
  constructor(
    private readonly json: string,
    depth: number
  ) {
    this.root = this.#read(new JsonScanner(json), depth)
  }

  /** The text of what a path led to, less the space between tokens. */
  textOf(node: unknown): string | undefined {
    if (node === undefined || typeof node === "string") return node
    const start = this.#starts.get(node)
    if (start !== undefined) return new JsonScanner(this.json, start).value()
    return `[${this.textsOf(node as Array<unknown>).join(",")}]`
  }

  textsOf(nodes: ReadonlyArray<unknown>): Array<string> {
    return nodes.map((node) => this.textOf(node) ?? "null")
  }

  #read(scanner: JsonScanner, depth: number): unknown {
    if (depth < 0) return scanner.value()
    const start = scanner.at
    let node: unknown
    if (scanner.isAtArray) node = scanner.elements(() => this.#read(scanner, depth - 1))
    else if (scanner.isAtObject && depth > 0) {
      const fields: Record<string, unknown> = Object.create(null)
      scanner.fields((name) => {
        fields[name] = this.#read(scanner, depth - 1)
      })
      node = fields
    } else return scanner.value()
    this.#starts.set(node, start)
    return node
  }
}

/** The text of each item at a path. A value that is no list is the one item. */
export const itemTexts = (json: string, keys: Keys): Array<string> | undefined => {
  const outline = new JsonOutline(json, keys.length)
  const found = getPath(outline.root, keys)
  return found === undefined ? undefined : outline.textsOf(Array.isArray(found) ? found : [found])
}

/** The text of the value at a path. */
export const textAt = (json: string, keys: Keys): string | undefined => {
  const outline = new JsonOutline(json, keys.length)
  return outline.textOf(getPath(outline.root, keys))
}
