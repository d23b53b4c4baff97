/**
 * XML as JSON. Child elements are fields, repeated ones arrays, attributes `@name`, and text beside
 * them `#text`. Every value is text. No DTD is read, so an entity of its own stays as it is written.
 */
import type { parseXml, XmlElement } from "@rgrove/parse-xml"
import { CutOff, type Decoded, Unreadable } from "./codec.js"
import { rootOf } from "./detect.js"

type Parse = typeof parseXml

export const loadParser = async (): Promise<Parse> => (await import("@rgrove/parse-xml")).parseXml

/** An element may take two levels of JSON, whose own limit is 256. */
const MOST_DEPTH = 100

const tooDeep = (): Unreadable =>
  new Unreadable(
    `is nested more than ${MOST_DEPTH} elements deep, which is refused. Check the URL.`,
    "TooDeep"
  )

/** Space that only lays the document out. */
const isIndent = (text: string): boolean => text.includes("\n") && text.trim() === ""

const toJson = ({ attributes, children }: XmlElement, depth: number): string => {
  if (depth > MOST_DEPTH) throw tooDeep()
  const fields: Array<string> = []
  for (const name in attributes) {
    if (/^xmlns(:|$)/.test(name)) continue
    fields.push(`"@${name}":${JSON.stringify(attributes[name])}`)
  }
  let elements: Map<string, Array<string>> | undefined
  let text = ""
  for (const child of children) {
    if ("children" in child) {
      elements ??= new Map()
      const json = toJson(child, depth + 1)
      if (!elements.get(child.name)?.push(json)) elements.set(child.name, [json])
    } else if ("text" in child && (child.type === "cdata" || !isIndent(child.text))) {
      text += child.text
    }
  }
  if (!elements && fields.length === 0) return JSON.stringify(text)
  for (const [name, all] of elements ?? []) {
    fields.push(`"${name}":${all.length > 1 ? `[${all.join(",")}]` : all[0]}`)
  }
  if (elements ? text.trim() : text) fields.push(`"#text":${JSON.stringify(text)}`)
  return `{${fields.join(",")}}`
}

const rootElement = (parse: Parse, text: string, quote: (text: string) => string): XmlElement => {
  try {
    return parse(text, { ignoreUndefinedEntities: true, preserveCdata: true }).root as XmlElement
  } catch (error) {
    // The parser recurses, so great depth overflows the stack at once.
    if (!(error instanceof Error && "pos" in error)) throw tooDeep()
    const isAtEnd = Number(error.pos) >= text.trimEnd().length
    const closing = text.lastIndexOf(`</${rootOf(text)}`)
    const isUnclosed = closing < 0 && !/^Extra content/.test(error.message)
    if (isAtEnd || isUnclosed) throw new CutOff()
    throw new Unreadable(`is not valid XML: ${quote(error.message.split("\n")[0] ?? "")}.`)
  }
}

/** The root of a document that is an error as a whole. */
const ERROR_ROOT = /(^|:)(error(s|_?response)?|fault|\w*exception(report)?)$/i

/** What the root element holds. */
export const decodeXml = (parse: Parse, text: string, quote: (text: string) => string): Decoded => {
  // A script often prints a blank line before the declaration.
  const root = rootElement(parse, text.trimStart(), quote)
  const json = toJson(root, 1)
  const isError = ERROR_ROOT.test(root.name) && root.attributes.total === undefined
  return { text: isError ? `{"error":${json}}` : json, xmlRoot: root.name }
}
