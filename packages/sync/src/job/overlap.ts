/** A run's dealings with others on its table. `tables/claims.ts` has the rule. */
import * as Effect from "effect/Effect"
import type { TargetError } from "../errors.js"
import type { Entry } from "../tables/catalog.js"
import {
  addClaims,
  laterClaims,
  type Part,
  selectEarliestOpen,
  selectLatest
} from "../tables/claims.js"

/** Its methods are for use in a transaction. Alone on its table, a run pays nothing for them. */
export class Overlap {
  #hasEarlier = false
  #hasLater = false

  constructor(
    private readonly entry: Entry,
    private readonly run: number
  ) {}

  /** At the start of each transaction. */
  look(): Effect.Effect<void, TargetError> {
    const { database, table } = this.entry
    const select = `select (${selectEarliestOpen(database, this.run)}), (${selectLatest(database)})`
    return Effect.map(database.query<ReadonlyArray<unknown>>(select, [table]), ([row = []]) => {
      this.#hasEarlier = Number(row[0] ?? this.run) < this.run
      this.#hasLater = Number(row[1]) > this.run
    })
  }

  /** The later runs that have claimed any of the keys, by key. */
  taken(part: Part, keys: ReadonlyArray<string>): Effect.Effect<Map<string, number>, TargetError> {
    return this.#hasLater
      ? laterClaims(this.entry, this.run, part, keys)
      : Effect.succeed(new Map())
  }

  /** Keeps earlier runs off the keys. */
  claim(part: Part, keys: ReadonlyArray<string>): Effect.Effect<unknown, TargetError> {
    const isNeeded = this.#hasEarlier && keys.length > 0
    return isNeeded ? addClaims(this.entry, this.run, part, keys) : Effect.void
  }

  /** Claims the children of these rows, and gives the keys of those that no later run has stored. */
  claimChildren(keys: ReadonlyArray<string>): Effect.Effect<Set<string>, TargetError> {
    return this.taken("children", keys).pipe(
      Effect.zipLeft(this.claim("children", keys)),
      Effect.map((taken) => new Set(keys.filter((key) => !taken.has(key))))
    )
  }
}
