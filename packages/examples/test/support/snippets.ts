/** Code in the docs' sentences and tables, such as `Limit.delay("100 millis")`. */
import { type Page, withoutBlocks } from "./samples.js"

/** A code span that starts with one of the library's modules. */
export interface Snippet {
  /** Such as `docs/reference/client.md:12`. */
  readonly place: string
  readonly code: string
}

/** The snippets of a page, outside its fenced blocks. */
export const snippetsIn = (
  { page, markdown }: Page,
  modules: ReadonlySet<string>
): Array<Snippet> =>
  withoutBlocks(markdown)
    .split("\n")
    .flatMap((line, index) =>
      Array.from(line.matchAll(/`([^`]+)`/g), ([, code = ""]) => ({
        place: `${page}:${index + 1}`,
        code
      }))
    )
    .filter(({ code }) => modules.has(/^(\w+)\.(?!ts$)\w/.exec(code)?.[1] ?? ""))

/** A function's types depend on what surrounds it, so only a whole sample can show that it compiles. */
export const holdsFunction = ({ code }: Snippet): boolean => code.includes("=>")

/**
 * A statement that compiles if the snippet could. Of a signature, with its `?` or `...`, only the
 * name is checked. What the reader would fill in stays open: see `isAboutOpenPart`.
 */
export const toStatement = ({ code }: Snippet): string => {
  const isSketch = /\w\?|\.\.\.|…/.test(code)
  const expression = isSketch ? code.replace(/\(.*/, "") : code
  const isType = /^\w+\.[A-Z]\w*(<.*>)?$/.test(expression)
  return isType ? `type Named = ${expression}` : `void ${expression}`
}

/** Whether a line of tsc's output only says that a name is undeclared, or a type lacks its arguments. */
export const isAboutOpenPart = (line: string): boolean =>
  /: error TS(2304|2552|18004|2314|2707):/.test(line)
