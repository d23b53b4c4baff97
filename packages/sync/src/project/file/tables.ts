/** Which tables the lists fill. It is told from the keys as written, so it needs no secret. */
import { type Given, UsageError, values } from "pagepace/internal"
import type { Path } from "./document.js"
import type { Outline } from "./levels.js"

/** The names under `each`, at any depth, with the path to each. */
const childrenIn = (keys: unknown, path: Path): Array<readonly [name: string, path: Path]> => {
  const each = values.isMap(keys) ? keys.each : undefined
  const named = values.isMap(each)
    ? Object.entries(each)
    : [each ?? []].flat().map((typed) => [`${typed}`.replace(/=.*/s, "").trim(), typed] as const)
  return named.flatMap(([name, child]) => {
    const at = [...path, "each", name]
    return [[name, at] as const, ...childrenIn(child, at)]
  })
}

/** Two lists may fill one table only if both name it with `table`. Gives those that do. Throws a `UsageError`. */
export const checkTables = (lists: ReadonlyArray<readonly [Outline, Given]>): Set<string> => {
  const sharing = new Set<string>()
  const owners = new Map<string, { readonly label: string; readonly isMeant: boolean }>()
  for (const [{ source, name, own, ofSource }, keys] of lists) {
    const label = `${source}.${name}`
    const claim = (table: unknown, path: Path, isMeant: boolean): void => {
      const place = `${keys.into}\0${keys.schema}\0${`${table}`.toLowerCase()}`
      const other = owners.get(place)
      owners.set(place, { label, isMeant })
      if (other === undefined) return
      if (other.isMeant && isMeant) return void sharing.add(label).add(other.label)
      throw new UsageError(
        `${other.label} and ${label} would both fill the table ${table}. Rename one. If two lists are meant to share it, give both the same table.`,
        ...path
      )
    }
    claim(keys.table ?? name, own.path ?? [], (own.keys.table ?? ofSource.keys.table) !== undefined)
    for (const [child, path] of childrenIn(keys, own.path ?? [])) claim(child, path, false)
  }
  return sharing
}
