/** Names for sources and tables. */
import { decodePercent } from "pagepace/internal"

/** A child's name is also a placeholder's word, so none may be one of these. */
const RESERVED = ["item", "since", "until", "env", "file"]

/** Segments that say nothing of what is listed. */
const VAGUE = /^(list|all|search|index|query|get|find|api|rest|json|v?\d+)$/

/** Postgres takes 63, and a number may follow. */
const LONGEST_BYTES = 56

/** `Line-Items.json` and `lineItems` as `line_items`. */
export const slugOf = (text: string): string => {
  const words = text
    .slice(0, 200)
    .replace(/\.(json|xml|csv|ndjson|php|aspx?)$/i, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
  return words?.join("_") ?? ""
}

const fit = (name: string): string => {
  const letters = [...(/^(\d|sqlite_)/.test(name) ? `list_${name}` : name)]
  while (Buffer.byteLength(letters.join("")) > LONGEST_BYTES) letters.pop()
  return letters.join("")
}

/** Hands out each name once. */
export class Names {
  readonly #taken = new Set(RESERVED)

  /** The first of the candidates that is free, or else the last with a number. */
  take(candidates: ReadonlyArray<string>, avoided: ReadonlyArray<string> = []): string {
    const isFree = (name: string) => !this.#taken.has(name) && !avoided.includes(name)
    const names = candidates.filter(Boolean).map(fit)
    let name = names.find(isFree)
    for (let number = 2; name === undefined; number++) {
      name = [`${names.at(-1)}_${number}`].find(isFree)
    }
    this.#taken.add(name)
    return name
  }
}

/** For `/shop/orders/{id}/lines`: `lines`, `orders_lines` and `shop_orders_lines`. */
export const namesForPath = (path: string): ReadonlyArray<string> => {
  const words = path
    .replace(/\{\{[^{}]*\}\}|\{[^{}]*\}/g, "")
    .replace(/[?#].*/s, "")
    .split("/")
    .map((segment) => slugOf(decodePercent(segment)))
    .filter(Boolean)
  const endings = words.map((_, at) => words.slice(-at - 1)).slice(0, 4)
  const telling = endings.filter(([word = ""]) => !VAGUE.test(word))
  return telling.length > 0 ? telling.map((ending) => ending.join("_")) : ["items"]
}

/** `tracker` for `https://api.tracker.example`. */
export const nameForHost = (address: string): string => {
  const host = /^\w+:\/\/(?:.*@)?([\w.-]+)/.exec(address)?.[1] ?? ""
  const labels = host.split(".").filter((label) => !/^(\d+|api|www|localhost)$/.test(label))
  return slugOf(labels[0] ?? "") || "api"
}
