import type { PagedResource } from "../PagedResource.js"
import { wordsFor } from "./children/address.js"
import { childrenRecipe } from "./children/source.js"
import { type Composition, compositionOf } from "./composition.js"
import { rangesRecipe } from "./ranges/source.js"

/** The resource with a part of its composition replaced. Children are fetched for what ranges give. */
export const compose = <A, R>(
  resource: PagedResource<unknown, R>,
  change: Partial<Composition>
): PagedResource<A, R> => {
  const composition = { ...compositionOf(resource), ...change }
  const recipe =
    composition.children.length > 0 ? childrenRecipe(composition) : rangesRecipe(composition.bounds)
  const fetchedApart = wordsFor(composition.children)
  const composed = { options: resource.options, recipe, composition, fetchedApart }
  return composed
}
