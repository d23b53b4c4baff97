import * as Context from "effect/Context"
import type { Effect } from "effect/Effect"
import type { List, Platform, Services } from "pagepace/internal"
import type { Sync } from "pagepace/sync"

/** What differs between Node and the places that have only `fetch`. */
export interface PromisePlatform extends Platform {
  /** Throws a `ConfigurationError` where there are no databases. */
  readonly sync: (list: List) => Effect<Sync.Summary, unknown, Services>
  readonly statusTexts: Readonly<Record<number, string | undefined>>
}

/** False during a call whose caller wants to see a redirect. */
export class MayRedirect extends Context.Reference<MayRedirect>()("pagepace/MayRedirect", {
  defaultValue: () => true
}) {}
