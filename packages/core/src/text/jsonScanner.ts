const QUOTE = 0x22
const COMMA = 0x2c
const BACKSLASH = 0x5c
const OPEN_ARRAY = 0x5b
const CLOSE_ARRAY = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

/**
 * Runs on to the next bracket, space between tokens or string with an escape, in about half the
 * time of a loop over characters. The bound on its strings bounds the engine's stack.
 */
const PLAIN_RUN = /[^"[\]{} \n\r\t]*(?:"[^"\\]*"[^"[\]{} \n\r\t]*){0,256}/y
const LITERAL = /[^,\]} \n\r\t]*/y
const SPACE = /[ \n\r\t]*/y

const endOfMatch = (pattern: RegExp, text: string, start: number): number => {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : text.length
}

/** The index of the quote that closes the string which opens at `start`. */
export const closingQuote = (text: string, start: number): number => {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++
    if (backslashes % 2 === 0) return end
  }
  return text.length
}

/**
 * Reads JSON from left to right, and gives each value as its own text. It checks nothing: given
 * anything but valid JSON it still ends, but what it gives means nothing.
 */
export class JsonScanner {
  readonly #text: string
  #at: number

  constructor(text: string, start = 0) {
    this.#text = text
    this.#at = start
  }

  get at(): number {
    return this.#at
  }

  get isAtArray(): boolean {
    return this.#peek() === OPEN_ARRAY
  }

  get isAtObject(): boolean {
    return this.#peek() === OPEN_OBJECT
  }

  /** Passes the next value, and gives its text less the space between tokens. */
  value(): string {
    const first = this.#peek()
    if (first === OPEN_ARRAY || first === OPEN_OBJECT) return this.#container()
    const text = this.#text
    const start = this.#at
    this.#at = first === QUOTE ? closingQuote(text, start) + 1 : endOfMatch(LITERAL, text, start)
    return text.slice(start, this.#at)
  }

  /** Passes an array. `read` must pass one value each time that it is called. */
  elements<A>(read: () => A): Array<A> {
    const elements: Array<A> = []
    this.#take()
    if (this.#peek() === CLOSE_ARRAY) this.#take()
    else {
      do elements.push(read())
      while (this.#take() === COMMA)
    }
    return elements
  }

  /** Passes an object. `read` gets each field's name, and must pass its value. */
  fields(read: (name: string) => void): void {
    this.#take()
    if (this.#peek() === CLOSE_OBJECT) this.#take()
    else {
      do read(this.#name())
      while (this.#take() === COMMA)
    }
  }

  #name(): string {
    const quoted = this.value()
    this.#take()
    return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1)
  }

  #peek(): number {
    const next = this.#text.charCodeAt(this.#at)
    if (next > 0x20) return next
    this.#at = endOfMatch(SPACE, this.#text, this.#at)
    return this.#text.charCodeAt(this.#at)
  }

  #take(): number {
    const next = this.#peek()
    this.#at++
    return next
  }

  #container(): string {
    const text = this.#text
    let beforeSpace = ""
    let start = this.#at
    let at = start + 1
    for (let depth = 1; depth > 0 && at < text.length; ) {
      at = endOfMatch(PLAIN_RUN, text, at)
      const code = text.charCodeAt(at++)
      if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--
      else if (code === OPEN_ARRAY || code === OPEN_OBJECT) depth++
      else if (code === QUOTE) at = closingQuote(text, at - 1) + 1
      else {
        beforeSpace += text.slice(start, at - 1)
        at = start = endOfMatch(SPACE, text, at)
      }
    }
    this.#at = at
    return beforeSpace + text.slice(start, at)
  }
}
