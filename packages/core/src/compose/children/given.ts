/** Children for parents that come from elsewhere, such as a table or a stream of the user's. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { orWhenSpent } from "../../client/budget.js"
import type { Options } from "../../paging/resource.js"
import { paused, warn } from "../../source/driver.js"
import type { End, FetchError, Services } from "../../source/source.js"
import type { Composition } from "../composition.js"
import { spanOf } from "../ranges/bounds.js"
import { Family, type Found, type Keeper } from "./family.js"
import { InOrder } from "./inOrder.js"
import type { Nested } from "./nest.js"
import { Report } from "./report.js"

export interface Parents<A, E, R> {
  /** Gives the next ones, or `undefined` at their end. */
  readonly pull: Effect.Effect<ReadonlyArray<A> | undefined, E, R>
  /** A parent's fields. */
  readonly read: (parent: A) => unknown
  /** Takes a parent's lists page by page, so that none is held whole. */
  readonly keeperOf?: (parent: A) => Keeper
}

/** The parents whose children are ready, in order, or else how the job ended. */
export interface Families<A> {
  readonly ready: ReadonlyArray<readonly [A, Nested]>
  readonly end?: End
  /** On a failed end: whether it only says that no parent has a child. */
  readonly hasAskedAll?: boolean
}

const WHOLE: End = {
  verdict: { kind: "Complete", reason: "every child came", doubt: undefined },
  warnings: []
}

/** Starts on the children, and gives what takes the next families. It logs their warnings. */
export const openFamilies = <A, E, R>(
  { pull, read, keeperOf }: Parents<A, E, R>,
  options: Options<never>,
  { children, bounds }: Composition
): Effect.Effect<Effect.Effect<Families<A>, E>, FetchError, R | Services | Scope.Scope> =>
  Effect.gen(function* () {
    type Fetched = readonly [A, Found]
    type Failure = End | { readonly ofParents: E }
    const memory = { bytes: 0 }
    const family = yield* Family.make(options, children, yield* spanOf(bounds), memory)
    const report = new Report(children)
    const families = yield* InOrder.make<A, Fetched, Failure, R | Services>(
      Effect.mapError(pull, (ofParents) => ({ ofParents })),
      (parent) =>
        Effect.map(family.fetch(read(parent), undefined, keeperOf?.(parent)), (found) => [
          parent,
          found
        ]),
      { most: family.window, memory, bytesOf: ([, { bytes }]) => bytes }
    )
    yield* Effect.addFinalizer(() => Effect.zipRight(families.close, family.close))
    const ended = (end: End, hasAskedAll: boolean): Effect.Effect<Families<A>> =>
      Effect.as(warn(end.warnings), { ready: [], end, hasAskedAll })
    let hasMoved = false
    const next = orWhenSpent(families.next(), () => undefined)
    return Effect.matchEffect(next, {
      onFailure: (failure) =>
        "ofParents" in failure ? Effect.fail(failure.ofParents) : ended(failure, false),
      onSuccess: (fetched) => {
        if (fetched === undefined) return ended(paused(hasMoved), false)
        if (fetched.length === 0) return ended(report.conclude(WHOLE), true)
        hasMoved = true
        const ready = fetched.map(([parent, found]) => [parent, found.children] as const)
        return Effect.as(warn(report.add(fetched.flatMap(([, { notes }]) => notes))), { ready })
      }
    })
  })
