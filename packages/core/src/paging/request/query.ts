/** Edits a URL's query as text, so that every other byte stays as its author wrote it. */

/** One parameter: its decoded name and value, and its text. */
export interface Pair {
  readonly name: string
  readonly value: string
  readonly text: string
}

const decode = (text: string): string => {
  if (!/[%+]/.test(text)) return text
  try {
    return decodeURIComponent(text.replaceAll("+", " "))
  } catch {
    return text
  }
}

/** JSON can hold half a surrogate pair, on which `encodeURIComponent` throws. */
const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"))

/** The URL up to its query. */
export const withoutQuery = (url: string): string => {
  const end = url.indexOf("?")
  return end < 0 ? url : url.slice(0, end)
}

/** The parameters of a query or of a form body. */
export const parsePairs = (query: string): Array<Pair> =>
  (query === "" ? [] : query.split("&")).map((text) => {
    const [name = ""] = text.split("=", 1)
    return { name: decode(name), value: decode(text.slice(name.length + 1)), text }
  })

/** The parameters of a URL. */
export const pairsOf = (url: string): Array<Pair> =>
  parsePairs(url.slice(withoutQuery(url).length + 1))

/** The URL with these parameters in place of its own. */
export const withPairs = (url: string, texts: ReadonlyArray<string>): string =>
  withoutQuery(url) + (texts.length === 0 ? "" : `?${texts.join("&")}`)

/** The URL without the parameters of these names. */
export const withoutParams = (url: string, names: ReadonlyArray<string>): string =>
  withPairs(
    url,
    pairsOf(url).flatMap(({ name, text }) => (names.includes(name) ? [] : text))
  )

/** The value of a URL's parameter. */
export const getParam = (url: string, name: string): string | undefined =>
  pairsOf(url).find((pair) => pair.name === name)?.value

/** The URL with each of these parameters replaced where it stands, or added at the end. */
export const setParams = (
  url: string,
  values: ReadonlyArray<readonly [string, string]>
): string => {
  const pairs = pairsOf(url)
  const texts = pairs.map(({ text }) => text)
  for (const [name, value] of values) {
    const assignment = `=${encode(value)}`
    const places = pairs.flatMap((pair, at) => (pair.name === name ? at : []))
    for (const at of places) texts[at] = texts[at]?.split("=", 1)[0] + assignment
    if (places.length === 0) texts.push(encode(name).replaceAll("%24", "$") + assignment)
  }
  return withPairs(url, texts)
}
