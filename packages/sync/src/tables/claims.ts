/**
 * Of two runs that overlap, the later wins. A row that it writes says so by its number. A row that
 * it finds unchanged, prunes or fetches children for would show nothing, so it claims that row in
 * `_pagepace_claims`. It does so only while an earlier run is open, so the table is mostly empty.
 */
import * as Effect from "effect/Effect"
import { type Database, qualified } from "../database/database.js"
import type { TargetError } from "../errors.js"
import { RUNS } from "./runs.js"
import type { Place } from "./table.js"

export const CLAIMS = "_pagepace_claims"

export const CLAIMS_DEFINITION = `table_name text not null, part text not null, row_key text not null,
  run bigint not null, primary key (table_name, part, row_key)`

/** A row's children are claimed apart from it, as a run may fetch only one of the two. */
export type Part = "row" | "children"

/** A run that was killed never ends, so after this long it is taken for dead. */
const LONGEST_RUN_MS = 7 * 86_400_000

/** Selects the earliest open run on the table `$1`, as a run with this number sees them. */
export const selectEarliestOpen = (database: Database, run: number): string =>
  `select min(run) from ${qualified(database, RUNS)}
  where table_name = $1 and run > ${run - LONGEST_RUN_MS} and ended_at is null`

/** Selects the latest run on the table `$1`. */
export const selectLatest = (database: Database): string =>
  `select max(run) from ${qualified(database, RUNS)} where table_name = $1`

/** The runs after this one that have claimed any of the keys, by key. */
export const laterClaims = (
  { database, table }: Place,
  run: number,
  part: Part,
  keys: ReadonlyArray<string>
): Effect.Effect<Map<string, number>, TargetError> =>
  Effect.map(
    database.query<[string, number | string]>(
      `select row_key, run from ${qualified(database, CLAIMS)}
      where row_key in (${database.dialect.selectList}) and table_name = $2 and part = $3 and run > ${run}`,
      [JSON.stringify(keys), table, part]
    ),
    (rows) => new Map(rows.map(([key, run]) => [key, Number(run)]))
  )

/** Claims the keys for the run, unless a later one has. */
export const addClaims = (
  { database, table }: Place,
  run: number,
  part: Part,
  keys: ReadonlyArray<string>
): Effect.Effect<unknown, TargetError> =>
  database.query(
    `with keys as (${database.dialect.selectList})
    insert into ${qualified(database, CLAIMS)} as claim select distinct $2, $3, value, ${run} from keys where true
    on conflict (table_name, part, row_key) do update set run = excluded.run where claim.run < excluded.run`,
    [JSON.stringify(keys), table, part]
  )

/** Drops the claims that no open run is early enough to heed. */
export const releaseClaims = (
  { database, table }: Place,
  run: number
): Effect.Effect<unknown, TargetError> =>
  database.query(
    `delete from ${qualified(database, CLAIMS)}
    where table_name = $1 and run <= coalesce((${selectEarliestOpen(database, run)}), run)`,
    [table]
  )
