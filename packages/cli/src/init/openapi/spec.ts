/** A spec and the files that it refers to. Nothing in it is trusted to have the type that it should. */
import { decodePercent } from "pagepace/internal"

/** An object of a spec. */
export type Node = Readonly<Record<string, unknown>>

const EMPTY: Node = Object.freeze({})

/** A `$ref` that leads to a `$ref` more often than this is a circle. */
const LONGEST_CHAIN = 20

export const asNode = (value: unknown): Node =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Node) : EMPTY

export const asList = (value: unknown): ReadonlyArray<unknown> =>
  Array.isArray(value) ? value : []

/** A string, number or boolean as text, and anything else as none. */
export const asText = (value: unknown): string =>
  /string|number|boolean/.test(typeof value) ? String(value) : ""

const stepInto = (value: unknown, token: string): unknown => {
  const key = token.replaceAll("~1", "/").replaceAll("~0", "~")
  const isHolder = typeof value === "object" && value !== null && Object.hasOwn(value, key)
  return isHolder ? (value as Node)[key] : undefined
}

export class Spec {
  /** The files that a `$ref` has asked for, and that `add` has not been given. */
  readonly wanted = new Set<string>()
  readonly root: Node
  readonly #files = new Map<string, unknown>()
  /** The file of each `$ref` that is not in the root. */
  readonly #homes = new WeakMap<object, URL>()

  constructor(
    root: unknown,
    readonly location: URL
  ) {
    this.root = asNode(root)
    this.#files.set(location.href, root)
  }

  /** A file that could not be read is `undefined`. */
  add(href: string, content: unknown): void {
    this.wanted.delete(href)
    this.#files.set(href, content)
    const home = new URL(href)
    // A set, since YAML's aliases can make a circle.
    const objects = new Set([content])
    for (const object of objects) {
      if (typeof object !== "object" || object === null) continue
      if ("$ref" in object) this.#homes.set(object, home)
      for (const value of Object.values(object)) if (typeof value === "object") objects.add(value)
    }
  }

  /** The object that a value is or refers to. It is empty where there is none. */
  resolve(value: unknown): Node {
    let node = asNode(value)
    for (let links = 0; typeof node.$ref === "string"; links++) {
      if (links === LONGEST_CHAIN) return EMPTY
      node = this.follow(node)
    }
    return node
  }

  /** Where one `$ref` leads. */
  follow(node: Node): Node {
    const [file = "", pointer = ""] = asText(node.$ref).split("#")
    const home = this.#homes.get(node) ?? this.location
    if (!URL.canParse(file, home.href)) return EMPTY
    const { href } = file === "" ? home : new URL(file, home)
    if (!this.#files.has(href)) this.wanted.add(href)
    if (!pointer.startsWith("/") && pointer !== "") return EMPTY
    const tokens = decodePercent(pointer).split("/").slice(1)
    return asNode(tokens.reduce(stepInto, this.#files.get(href)))
  }
}
