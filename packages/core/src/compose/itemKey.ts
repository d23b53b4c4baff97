import { getPath, type Path, parsePath } from "../paging/path.js"
import type { Options } from "../paging/resource.js"

/** What tells an item from the others: the fields at `paths`, else the `dedupe` option, else `id`. */
export const keyReader = (
  { dedupe }: Options<never>,
  paths?: ReadonlyArray<string>
): ((raw: unknown, item: unknown) => unknown) => {
  if (paths === undefined && typeof dedupe === "function") return (_, item) => dedupe(item as never)
  const fields = (paths ?? [(dedupe as Path | undefined) ?? "id"]).map(parsePath)
  const [only] = fields
  if (only && fields.length === 1) return (raw) => getPath(raw, only) ?? undefined
  return (raw) => {
    const values = fields.map((field) => getPath(raw, field) ?? undefined)
    return values.includes(undefined) ? undefined : values
  }
}
