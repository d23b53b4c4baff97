/**
 * Fills values into a URL, for `{variables}` and for `{{placeholders}}`. No value can add a segment,
 * a parameter or a fragment.
 */

/** One kind of blank in a URL. */
export interface Blanks {
  /** Global, and without groups. */
  readonly pattern: RegExp
  /** A blank's value, or `undefined` to leave it as written, which only an `optional` one may be. */
  readonly valueFor: (written: string, optional: boolean) => string | undefined
  /** Throws, for a segment of the path that the values have made empty, `.` or `..`. */
  readonly refuse: (segment: string, filled: string) => never
}

/** `encodeURIComponent` throws on half a surrogate pair, which JSON can carry. */
export const encodeForUrl = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"))

const fillPart = (part: string, { pattern, valueFor }: Blanks, isQuery: boolean): string =>
  part.replace(pattern, (written, at: number) => {
    // Other braces are common in a query, as in `fields=user{name}`.
    const value = valueFor(written, isQuery && part[at - 1] !== "=")
    return value === undefined ? written : encodeForUrl(value)
  })

/** The URL with its blanks filled. */
export const fillBlanks = (url: string, blanks: Blanks): string => {
  // A blank may itself hold a `?` or a `/`.
  const { source } = blanks.pattern
  const [path = ""] = new RegExp(`^(?:${source}|[^?])*`).exec(url) ?? []
  const filledPath = path.replace(new RegExp(`(?:${source}|[^/])+`, "g"), (segment) => {
    const filled = fillPart(segment, blanks, false)
    // No encoding protects these: URLs treat %2E as a dot.
    return filled !== segment && /^\.{0,2}$/.test(filled) ? blanks.refuse(segment, filled) : filled
  })
  return filledPath + fillPart(url.slice(path.length), blanks, true)
}
