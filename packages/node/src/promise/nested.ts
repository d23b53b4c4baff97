/** The type of an item with its children. */

import type { Children } from "pagepace"
import type { ItemSchema } from "./options.js"

/** None, where the option is left out or its names are not known to the compiler. */
type NamesIn<Option> = string extends keyof Option ? never : keyof Option & string

type ItemOf<Child> = Nested<
  Child extends { readonly item: ItemSchema<infer Item> } ? Item : unknown,
  Child extends { readonly each: infer Each } ? Each : unknown,
  Child extends { readonly with: infer With } ? With : unknown
>

/** `Item`, with a field for each name in the options `each` and `with`. */
export type Nested<Item, Each, With> = [NamesIn<Each> | NamesIn<With>] extends [never]
  ? Item
  : Children.With<Item, NamesIn<Each> | NamesIn<With>, unknown> & {
      readonly [Name in keyof Each as Name & NamesIn<Each>]: ReadonlyArray<
        ItemOf<Each[Name]>
      > | null
    } & { readonly [Name in keyof With as Name & NamesIn<With>]: ItemOf<With[Name]> | null }
