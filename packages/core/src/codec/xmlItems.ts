/**
 * Which element of a document is its item. An element that repeats shows that by itself. But a page
 * may hold one item or none, and its one item may hold lists, so names must tell as well.
 */
import { isObject, type Keys } from "../paging/path.js"
import { fields, lists, normalize, whole } from "../paging/read/names.js"

/** A name without its prefix, or the `@` of an attribute. */
export const localName = (name: string): string => name.replace(/^@?(?:[^:]*:)?/, "")

const wordOf = (name: string): string => normalize(localName(name))

/** Where the items are in standard documents, by their root. These may be there with no item. */
const STANDARD: Readonly<Record<string, ReadonlyArray<string>>> = {
  feed: ["entry"],
  rss: ["channel", "item"],
  rdf: ["item"],
  listbucketresult: ["Contents"]
}

const ITEM = whole("item|result|record|element|entry|row|hit|object|doc|document|member|resource")

/** Elements that describe the page or the request. */
const ASIDE = whole(
  "links?|continue|querycontinue|limits|request|params?|parameters?|arguments?|owner|author",
  "(?:response)?(?:header|status)|.*info|summary|next|prev(?:ious)?|.*(?:token|cursor)"
)

/** `record` is the item of `records`, `RecordList`, `recordset`, `ListRecords` and `ArrayOfRecord`. */
const isItemOf = (word: string, parent: string): boolean =>
  word !== "" &&
  [
    `${word}s`,
    `${word}es`,
    word.replace(/y$/, "ies"),
    `arrayof${word}`,
    `${word}list`,
    `${word}set`
  ]
    .filter((plural) => plural !== word)
    .some((plural) => parent.endsWith(plural))

/** The name of the element in a container such as `<Blobs>`, if that is all that it holds. */
export const soleItemIn = (name: string, value: unknown): string | undefined => {
  const [only, ...others] = Object.keys(isObject(value) ? value : {}).filter(isElement)
  return only && others.length === 0 && isItemOf(wordOf(only), wordOf(name)) ? only : undefined
}

const isElement = (name: string): boolean => !/^[@#]/.test(name)

/** Whether an element has more than text, with or without attributes. */
const hasFields = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isObject(value) && !("#text" in value && Object.keys(value).every((key) => !isElement(key)))

/** Whether an element has an id of its own, so that what it holds describes it. */
export const isRecord = (name: string, value: unknown): boolean =>
  isObject(value) &&
  Object.keys(value).some((key) =>
    ["id", "uuid", "guid", "key", `${wordOf(name)}id`].includes(wordOf(key))
  )

const isAboutPaging = (name: string): boolean =>
  [fields.totalItems, fields.vague, fields.hasMore, fields.next, fields.size, fields.offset].some(
    (pattern) => pattern.test(wordOf(name))
  )

/** Whether an element only counts what it would hold, as `<result numFound="0"/>` does. */
const countsNone = (value: unknown): boolean =>
  isObject(value) &&
  !Object.keys(value).some(isElement) &&
  Object.entries(value).some(
    ([name, count]) => count === "0" && fields.totalItems.test(wordOf(name))
  )

/** An element, or all that share its name and parent. */
interface Group {
  readonly path: Keys
  readonly word: string
  readonly value: unknown
  readonly isNamedAsItem: boolean
}

const MOST_DEPTH = 8
const MOST_GROUPS = 200

const groupsIn = ({ path, word: parent, value }: Group, subject: string): Array<Group> =>
  Object.entries(hasFields(value) ? value : {})
    .slice(0, MOST_GROUPS)
    .flatMap(([name, value]): Array<Group> => {
      if (countsNone(value)) return []
      const word = wordOf(name)
      const isOwn = isItemOf(word, parent) || isItemOf(word, subject)
      const isAside = [ASIDE, lists.never, lists.seldom].some((pattern) => pattern.test(word))
      if (!isElement(name) || (isAside && !isOwn && word !== subject)) return []
      const mayBeItem = Array.isArray(value) || hasFields(value) || isItemOf(word, parent)
      const isNamedAsItem = mayBeItem && (isOwn || ITEM.test(word))
      return [{ path: [...path, name], word, value, isNamedAsItem }]
    })

/** Whether a single element holds nothing but a list and what pages it, as `<result>` may. */
const onlyWraps = (group: Group, subject: string): boolean => {
  const inner = groupsIn(group, subject).filter(
    ({ word, value }) => !isAboutPaging(word) || typeof value === "object"
  )
  return (
    !isRecord(group.word, group.value) &&
    inner.length > 0 &&
    inner.every(({ value }) => Array.isArray(value) || hasFields(value)) &&
    inner.some((one) => one.isNamedAsItem || Array.isArray(one.value) || onlyWraps(one, subject))
  )
}

const only = (groups: ReadonlyArray<Group>): Keys | undefined =>
  groups.length === 1 ? groups[0]?.path : undefined

/** The names as the document writes them, which is with any prefix. */
const asWritten = (names: ReadonlyArray<string>, root: unknown): Keys => {
  let at = root
  return names.map((name) => {
    const element = isObject(at) ? at : {}
    const key =
      Object.keys(element).find((key) => isElement(key) && localName(key) === name) ?? name
    at = element[key]
    return key
  })
}

/**
 * The path of the items below the root, which may lead to an empty container or to nothing.
 * `subject` is the last word of the URL. Gives `undefined` where no one element stands out.
 */
export const findItems = (rootName: string, root: unknown, subject: string): Keys | undefined => {
  const word = wordOf(rootName)
  if (Object.hasOwn(STANDARD, word)) return asWritten(STANDARD[word] ?? [], root)

  const found: Array<Group> = []
  const top: Group = { path: [], word, value: root, isNamedAsItem: false }
  for (let level = [top], depth = 0; level.length > 0 && depth < MOST_DEPTH; depth++) {
    const groups = level.flatMap((group) => groupsIn(group, subject)).slice(0, MOST_GROUPS)
    const named = groups.filter(
      (group) =>
        group.isNamedAsItem && !(soleItemIn(group.word, group.value) || onlyWraps(group, subject))
    )
    const repeated = named.filter(({ value }) => Array.isArray(value))
    const hasRival = [...found, ...groups].some(
      ({ value }) => Array.isArray(value) && hasFields(value[0])
    )
    // A lone `<result>` beside a list of another name says how the request went.
    const sure =
      repeated.length > 0 ? repeated : named.filter(({ word }) => !(hasRival && word === "result"))
    if (sure.length > 0) return only(sure)
    found.push(...groups)
    level = groups.filter(({ word, value }) => hasFields(value) && !isRecord(word, value))
  }

  const repeated = found.filter(({ value }) => Array.isArray(value))
  const ofRecords = repeated.filter(({ value }) => hasFields((value as Array<unknown>)[0]))
  if (ofRecords.length > 0) return only(ofRecords)
  if (isRecord(rootName, root)) return undefined
  const singles = found.filter(({ value }) => hasFields(value))
  const records = singles.filter(({ word, value }) => isRecord(word, value))
  if (records.length > 0) return only(records)
  if (repeated.length > 0) return only(repeated)
  // The outermost element with text of its own is the item, and those around it are containers.
  const [item] = singles.filter(({ value }) =>
    Object.entries(value as object).some(
      ([name, field]) => typeof field === "string" && field !== "" && !isAboutPaging(name)
    )
  )
  const isEmptyList = ({ word, value }: Group): boolean =>
    /s$|list$|set$|^data$/.test(word) && Object.keys(value as object).every((key) => key[0] === "@")
  return (item ?? [...found, top].find(isEmptyList))?.path
}
