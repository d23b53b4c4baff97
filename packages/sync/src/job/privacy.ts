/** Which fields a sync can do without. */
import { type Children, ConfigurationError } from "pagepace"
import type { PrivateFields } from "pagepace/internal"

const refuse = (option: "exclude" | "hash", problem: string): never => {
  throw new ConfigurationError({ option, problem })
}

interface Needs {
  readonly key: ReadonlyArray<string>
  readonly changed?: string | undefined
  readonly children: ReadonlyArray<Children.Child>
}

/** Throws a `ConfigurationError` if a field that the run needs would be hidden from it. */
export const checkPrivateFields = (
  fields: PrivateFields,
  { key, changed, children }: Needs,
  childRequests: ReadonlyArray<unknown>
): void => {
  const lostKey = key.find((path) => fields.actionAt(path) === "exclude")
  if (lostKey) refuse("exclude", `${lostKey} is the key. Hash it instead, or choose another key.`)
  const ofChanged = changed && fields.actionAt(changed)
  if (ofChanged) refuse(ofChanged, `${changed} is the time of change, which a sync must keep.`)
  const requests = JSON.stringify(childRequests)
  for (const [, path = ""] of requests.matchAll(/\{\{\s*item:([^{}]+?)\s*\}\}/g)) {
    const action = fields.actionAt(path)
    if (action)
      refuse(action, `a child needs {{item:${path}}}, and is fetched from the stored rows.`)
  }
  for (const { name } of children) {
    const action = fields.actionAt(name)
    if (action) refuse(action, `${name} is a whole child. Name one of its fields, or drop it.`)
  }
}
