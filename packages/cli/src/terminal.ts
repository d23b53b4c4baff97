/** Everything that the command says goes to stderr through here, with its secrets masked. */
import { context } from "./args/context.js"

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 }

/** Styles text, or leaves it plain. */
export type Paint = (style: keyof typeof CODES, text: string) => string

/** Whether stderr can show a bar that redraws itself. */
export const isInteractive: boolean = process.stderr.isTTY === true && process.env.TERM !== "dumb"

export const paint: Paint = (style, text) =>
  isInteractive && !process.env.NO_COLOR ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text

let eraseLiveLines = () => {}

/** Takes the bar off the screen, to make way for other text. Its next update brings it back. */
export const makeRoom = (): void => eraseLiveLines()

/** Gives a function that redraws the lines at the bottom of the terminal. */
export const openLiveLines = async (): Promise<(text: string) => void> => {
  const { createLogUpdate } = await import("log-update")
  // A terminal that no one has sized, as in some containers, claims to have no room at all.
  process.stderr.columns ||= 80
  process.stderr.rows ||= 24
  // A hidden cursor would stay hidden after kill -9.
  const update = createLogUpdate(process.stderr, { showCursor: true })
  eraseLiveLines = update.clear
  return update
}

/** Servers' words reach messages, and must not be able to drive the terminal. */
export const printable = (text: string): string =>
  context.mask(text).replace(/(?![\n\t])\p{Cc}/gu, "")

/** Prints a line, after a label that is painted already. */
export const say = (text: string, label?: string): void => {
  makeRoom()
  process.stderr.write(`${label ? `${label} ` : ""}${printable(text)}\n`)
}

export const warn = (text: string): void => say(text, paint("yellow", "warning:"))

export const complain = (text: string): void => say(text, paint("red", "error:"))

let lastWord: string | undefined

/** Keeps advice for the very end, so that it follows the error that it is about. */
export const sayLast = (text: string): void => {
  lastWord = text
}

/** Ends the process once stderr has everything. Stdout has been waited for, or was given up. */
export const exit = (code: number): void => {
  if (lastWord) say(lastWord)
  process.stderr.write("", () => process.exit(code))
}
