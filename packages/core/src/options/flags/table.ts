/** The values of the flags that say what becomes of an item's fields. */
import { UsageError } from "./UsageError.js"
import { map, names, pairs, repeatable, text, type Value } from "./values.js"

/** The flag may be repeated, or have commas between its paths. */
export const paths: Value<ReadonlyArray<string>> = map(repeatable(names("PATH")), (lists) =>
  lists.flat()
)

/** Each column's `PATH[:TYPE]`, by its name. */
export const columns: Value<Record<string, string>> = map(
  pairs(text("NAME=PATH"), "="),
  (texts, flag) => {
    const found = new Map<string, string>()
    for (const typed of texts) {
      const [, name, path] = /^\s*([^=]+?)\s*=\s*(.+)$/s.exec(typed) ?? []
      if (name === undefined || path === undefined) {
        throw new UsageError(
          `${flag} takes NAME=PATH[:TYPE], such as project_id=project.id:integer.`
        )
      }
      if (found.has(name)) throw new UsageError(`${flag} names ${name} twice. Drop one.`)
      found.set(name, path)
    }
    return Object.fromEntries(found)
  }
)
