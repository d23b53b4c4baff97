/** Which format a body is in. A `Content-Type` is often wrong, so the body has the last word. */
import type { Format } from "./codec.js"

/** Without the zeros with which UTF-16 pads ASCII, and without a byte-order mark. */
const asciiIn = (bytes: Uint8Array, from: number, to: number): string =>
  String.fromCharCode(...bytes.subarray(Math.max(0, from), to)).replace(/[^\t-~]/g, "")

/** The first character that is not a space. */
const openingOf = (bytes: Uint8Array): number =>
  bytes.find((byte) => byte > 0x20 && byte < 0x7f) ?? 0

const [BRACE, BRACKET, LESS_THAN, LINE_FEED] = [0x7b, 0x5b, 0x3c, 0x0a]

/** One value follows another on the next line, as it never does within JSON. */
const hasSecondValue = (bytes: Uint8Array): boolean => {
  const at = bytes.indexOf(LINE_FEED, bytes.indexOf(openingOf(bytes)))
  return at > 0 && /[}\]]\s*\n\s*[{[]/.test(asciiIn(bytes, at - 16, at + 16))
}

/** Whether a body starts as a JSON object or array does. */
export const opensAsJson = (bytes: Uint8Array): boolean =>
  [BRACE, BRACKET].includes(openingOf(bytes))

/** The format that a `Content-Type` names, where the body alone might not show it. */
export const labelOf = (contentType = ""): Format | undefined => {
  if (/nd-?json|jsonl|json-?(lines|seq)|stream\+json/i.test(contentType)) return "ndjson"
  return /csv|tsv|-separated-values/i.test(contentType) ? "csv" : undefined
}

/**
 * The format of a body, at little cost to one that is JSON. `expected` is its label, or else what
 * earlier pages were. Any other text may be CSV, which only reading it can tell.
 */
export const formatOf = (bytes: Uint8Array, expected: Format | undefined): Format => {
  if (opensAsJson(bytes)) return hasSecondValue(bytes) ? "ndjson" : (expected ?? "json")
  const opening = openingOf(bytes)
  if (opening === 0) return expected ?? "json"
  return opening === LESS_THAN ? "xml" : (expected ?? "csv")
}

const HTML_ELEMENT =
  /^(html|head|body|title|meta|script|style|form|div|span|center|pre|h[1-6]|p|b|br|hr)$/i

/** The name of an XML text's first element. */
export const rootOf = (text: string): string | undefined =>
  /<([^\s<>/?!]+)/.exec(text.slice(0, 65_536).replace(/<!--.*?(-->|$)/gs, ""))?.[1]

/** Whether markup is a web page, or a piece of one. */
export const isWebPage = (text: string, contentType = ""): boolean => {
  const root = rootOf(text) ?? ""
  if (/^html$/i.test(root) || /^\s*<!doctype html/i.test(text)) return true
  if (/^\s*<\?xml/.test(text) || /[/+]xml/i.test(contentType)) return false
  return HTML_ELEMENT.test(root) || (/html/i.test(contentType) && /^(table|ul|ol|a)$/i.test(root))
}
