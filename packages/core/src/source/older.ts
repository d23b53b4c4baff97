/**
 * Reads the checkpoints of earlier releases: versions 1 and 2 of a list, and version 1 of ranges and
 * of children, which held the whole state of each job inside them.
 */
import type { Progress } from "../Checkpoint.js"
import { fromVersion2 } from "../paging/audit/older.js"
import { hash } from "../paging/hash.js"
import type { ListPosition } from "../paging/job/position.js"
import { fromVersion1 } from "../paging/job/version1.js"
import type { Verdict } from "../paging/verdict.js"
import { parseJson } from "../text/json.js"
import { DEDUPE_KEY } from "./select.js"
import { keysUnder, type Place, type Selected } from "./source.js"

export interface OlderState extends Progress {
  readonly version: number
  readonly composed?: "ranges" | "children"
  readonly position: string
}

interface OlderPosition extends ListPosition {
  /** Of ranges. */
  readonly open: ReadonlyArray<{ readonly state?: OlderState }>
  readonly ended: { readonly verdict?: Verdict }
  /** Of children. */
  readonly parents?: OlderState
}

/** A list's `dedupe` keys were their own JSON. Its other keys start with `%` or `#`. */
const dedupeKeysAmong = (keys: ReadonlyArray<string>): Array<string> =>
  keys.filter((key) => !/^[%#]/.test(key)).map((key) => DEDUPE_KEY + hash(key))

/** The position in today's form, and the keys that today's form needs beside the old ones. */
export const fromOlder = (state: OlderState, keys: ReadonlyArray<string>): Place<Selected> => {
  const { items, pages, finished, version, composed } = state
  const old = parseJson(state.position) as OlderPosition
  const converted = (source: unknown, keys: ReadonlyArray<string>, verdict = old.verdict) => ({
    position: { items, pages, finished, source, verdict },
    keys
  })
  if (composed === "children") {
    const parents = old.parents && fromOlder(old.parents, keysUnder("p", keys))
    const parentKeys = (parents?.keys ?? []).map((key) => `p${key}`)
    return converted({ ...old, parents: parents?.position }, parentKeys)
  }
  if (composed === "ranges") {
    const open = old.open.map(({ state, ...range }) => ({
      ...range,
      position: state && fromOlder(state, []).position.source
    }))
    const ofRanges = keys.flatMap((key) => /^\d+:(.*)/s.exec(key)?.[1] ?? [])
    return converted({ ...old, open, items, pages }, dedupeKeysAmong(ofRanges), old.ended.verdict)
  }
  const { position, keys: prints } = version === 1 ? fromVersion1(old) : { position: old, keys: [] }
  const list = { ...position, walk: position.walk && fromVersion2(position.walk) }
  return converted(list, [...prints, ...dedupeKeysAmong(keys)])
}
