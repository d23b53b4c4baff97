/**
 * A resource as an NDJSON, JSON or CSV file, with each item once and as the server sent it. The
 * file changes only when the job is done, and a job that stops, even by `kill -9`, can go on.
 */
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import { type ApiClient, Checkpoint, PagedResource, type Paginator } from "pagepace"
import { drain } from "pagepace/internal"
import type { OutputError } from "./output/errors.js"
import { chooseFormat, type Destination, openOutput } from "./output/open.js"
import type { Kept, OutputFailure } from "./output/output.js"

export { OutputError } from "./output/errors.js"
export type { Kept } from "./output/output.js"

/** Where a run starts. */
export interface Start {
  /** What earlier runs wrote. */
  readonly items: number
  readonly pages: number
  /** Whether a later run could go on from this one: true of an ordinary file. */
  readonly isResumable: boolean
}

/** Options for `write`. */
export interface Options<A = unknown> extends Destination {
  /** Called once the output is open, before any request. */
  readonly onStart?: ((start: Start) => void) | undefined
  /** Called with each page, before it is written. */
  readonly onPage?: ((page: PagedResource.Page<A>) => void) | undefined
  /** Called if the job fails, is interrupted or spends `maxRequests`, with items that `resume` can go on from. */
  readonly onKept?: ((kept: Kept) => void) | undefined
}

/** A finished output. */
export interface Written {
  /** With those of earlier runs. */
  readonly items: number
  /** Whether an earlier run had left nothing to do. */
  readonly wasComplete: boolean
}

type Writing<R> = Effect.Effect<
  Written,
  PagedResource.FetchError | OutputError,
  ApiClient.ApiClient | Paginator.Paginator | R
>

/**
 * Writes every item of a resource. A schema checks the items, but does not change what is written.
 * A file keeps its own place, in `FILE.checkpoint`, instead of the resource's `checkpoint`.
 *
 * @example
 * FileOutput.write(listings, { output: "listings.csv", resume: true })
 */
export const write: {
  <A>(options: Options<A>): <R>(resource: PagedResource.PagedResource<A, R>) => Writing<R>
  <A, R>(resource: PagedResource.PagedResource<A, R>, options: Options<A>): Writing<R>
} = dual(
  2,
  <A, R>(resource: PagedResource.PagedResource<A, R>, options: Options<A>): Writing<R> =>
    Effect.gen(function* () {
      const format = yield* chooseFormat(options)
      const output = yield* openOutput(options, format)
      const { resumable } = output
      let { items = 0, pages = 0 } = Checkpoint.progress(resumable?.slot.saved?.state) ?? {}
      options.onStart?.({ items, pages, isResumable: resumable !== undefined })

      const take = (
        ready: ReadonlyArray<PagedResource.Page<unknown>>
      ): Effect.Effect<void, OutputFailure> => {
        for (const page of ready) options.onPage?.(page as PagedResource.Page<A>)
        const texts = ([] as Array<string>).concat(...ready.map(PagedResource.texts))
        items += texts.length
        return texts.length > 0 ? output.write(texts) : Effect.void
      }
      const tellKept = (kept: Kept | undefined): void => kept && options.onKept?.(kept)
      yield* drain(resource, take, resumable).pipe(
        Effect.flatMap(
          ({ error, isPaused }): Effect.Effect<void, PagedResource.FetchError | OutputFailure> => {
            if (error) return Effect.fail(error)
            return isPaused ? Effect.map(output.pause, tellKept) : output.finish
          }
        ),
        Effect.onError(() => Effect.map(output.salvage, tellKept))
      )
      const warning = format.warning?.()
      if (warning) yield* Effect.logWarning(warning)
      return { items, wasComplete: resumable?.wasComplete ?? false }
    }).pipe(Effect.scoped)
)
