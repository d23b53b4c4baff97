/** Each item's own JSON text, which a page makes only when asked. */
import type { Records } from "../source/source.js"
import { stringifyJson } from "../text/json.js"
import type { Page } from "./resource.js"

/** `Page` is public and has no field for them, so `texts` finds them under this. */
const TEXTS: unique symbol = Symbol.for("pagepace/PagedResource/texts")

interface PageWithTexts extends Page<unknown> {
  readonly [TEXTS]?: Records["texts"]
}

/** The page that a consumer gets. */
export const toPage = ({ page, texts }: Records): PageWithTexts => ({ ...page, [TEXTS]: texts })

/** Each item's JSON as the server wrote it, less the space between tokens, in step with `items`. */
export const texts = (page: Page<unknown>): ReadonlyArray<string> =>
  (page as PageWithTexts)[TEXTS]?.() ?? page.items.map(stringifyJson)
