// Compiled only: the promise API's types take the installed Effect's values.
import { Redacted, Schema } from "effect"
import { fetchAll } from "pagepace/promise"

const Item = Schema.Struct({ id: Schema.Number })

export const idOf = async (url: string): Promise<number | undefined> => {
  const [first] = await fetchAll(url, {
    item: Item,
    with: { owner: { url: "/owners/{{item:id}}", item: Item } },
    headers: { authorization: Redacted.make("hush") }
  })
  // @ts-expect-error: the schema has no such field.
  first?.name
  return first?.owner?.id ?? first?.id
}
