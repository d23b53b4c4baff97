/** The prints of all that a job has seen. */
import { STAMP, WIDTH } from "./prints.js"

export { printsOf, WIDTH } from "./prints.js"

/** The table stays between 53% and 80% full, so an item takes at most 23 bytes. */
const FULLEST = 0.8
const GROWTH = 1.5

/** A table from keys to contents, with open addressing. */
export class Seen {
  #slots = new Int32Array(16 * WIDTH)
  #size = 0

  get bytes(): number {
    return this.#slots.byteLength
  }

  /** The stamped content under a key, or 0. */
  get(high: number, low: number): number {
    return this.#slots[this.#find(high, low) + 2] ?? 0
  }

  /** Looks up a whole page. Its first slots are read in one go, so that the cache misses overlap. */
  getAll(prints: Int32Array): Array<number> {
    const slots = this.#slots
    const found: Array<number> = []
    for (let at = 0; at < prints.length; at += WIDTH)
      found.push(slots[this.#home(prints[at] ?? 0) + 2] ?? 0)
    return found.map(
      (first, index) =>
        first && this.get(prints[index * WIDTH] ?? 0, prints[index * WIDTH + 1] ?? 0)
    )
  }

  /** Takes stamped prints in, and passes over the others. */
  add(prints: Int32Array): void {
    for (let at = 0; at < prints.length; at += WIDTH) {
      const content = prints[at + 2] ?? 0
      if ((content & STAMP) === 0) continue
      if (this.#size * WIDTH >= this.#slots.length * FULLEST) this.#grow()
      const slot = this.#find(prints[at] ?? 0, prints[at + 1] ?? 0)
      if (this.#slots[slot + 2] === 0) this.#size++
      this.#slots[slot] = prints[at] ?? 0
      this.#slots[slot + 1] = prints[at + 1] ?? 0
      this.#slots[slot + 2] = content
    }
  }

  /** Keeping the keys in order makes growth one sweep through memory. */
  #home(high: number): number {
    return Math.floor(((high >>> 0) / 2 ** 32) * (this.#slots.length / WIDTH)) * WIDTH
  }

  #find(high: number, low: number): number {
    const slots = this.#slots
    let at = this.#home(high)
    while (slots[at + 2] !== 0 && (slots[at] !== high || slots[at + 1] !== low)) {
      at = at + WIDTH === slots.length ? 0 : at + WIDTH
    }
    return at
  }

  #grow(): void {
    const old = this.#slots
    this.#slots = new Int32Array(Math.ceil((old.length / WIDTH) * GROWTH) * WIDTH)
    this.#size = 0
    this.add(old)
  }
}

/** The table, as the audit may use it. */
export type SeenSoFar = Pick<Seen, "get" | "getAll">

export const NOTHING_SEEN: SeenSoFar = new Seen()
