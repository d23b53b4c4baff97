/**
 * Headers that hold one value for each window (`1, 1000`), or give a value parameters (`76;w=21600`).
 */
import { SECOND } from "../millis.js"
import type { Dialect, HeaderNames, Headers } from "./types.js"

const MEMBER = String.raw`\s*(?:0|[1-9]\d*)(?:\.\d+)?\s*(?:;[^,]*)?`
const LIST = new RegExp(`^${MEMBER}(?:,${MEMBER})*$`)
const LONGEST_LIST = 1024

const membersOf = (text: string | undefined): ReadonlyArray<string> =>
  text !== undefined && text.length <= LONGEST_LIST && LIST.test(text) ? text.split(",") : []

const windowIn = (member: string | undefined): number | undefined =>
  Number(/;\s*w(?:indow)?=(\d+)/.exec(member ?? "")?.[1]) * SECOND || undefined

/**
 * Lets a dialect of plain numbers read such headers, a window at a time. A list of remainders counts
 * only beside as many limits, since a header that was sent twice looks the same.
 */
export const withLists = (
  { limit, remaining, used, reset, policy }: HeaderNames & { readonly policy?: string },
  dialect: Dialect
): Dialect => {
  const names = [limit, remaining, used, reset, policy].filter((name) => name !== undefined)
  return (headers, serverNow) => {
    const listed = (name = ""): ReadonlyArray<string> => membersOf(headers[name])
    const text = headers[remaining ?? ""]
    if (text === undefined || !/[,;]/.test(text)) return dialect(headers, serverNow)
    const { length } = listed(remaining)
    const isGrouped = /^\d{1,3}(,\d{3})+$/.test(text) && listed(reset).length !== length
    const hasLimits = listed(limit).length === length || listed(policy).length === length
    if (length === 0 || isGrouped || (length > 1 && !hasLimits)) return dialect(headers, serverNow)

    return listed(remaining).flatMap((_, index) => {
      const memberOf = (name: string): string | undefined =>
        listed(name).length === length ? listed(name)[index] : undefined
      // What is no such list, as one reset among several windows, belongs to the first.
      const plain = (name: string): string | undefined =>
        memberOf(name)?.split(";", 1)[0] ?? (index === 0 ? headers[name] : undefined)
      const own: Headers = Object.fromEntries(names.map((name) => [name, plain(name)]))
      const windowMs = names.map((name) => windowIn(memberOf(name))).find(Boolean)
      return dialect({ ...headers, ...own }, serverNow).map((quota, at) =>
        at > 0
          ? quota
          : { ...quota, name: `${quota.name ?? ""}#${index}`, ...(windowMs && { windowMs }) }
      )
    })
  }
}
