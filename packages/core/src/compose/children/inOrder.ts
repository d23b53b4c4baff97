/** Works on parents side by side, and gives the results in the parents' order. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Ahead, type Limits } from "../../source/ahead.js"

export class InOrder<Parent, A, E, R> {
  /** Last first. */
  #waiting: Array<Parent> = []
  #parents: "more" | "pulling" | "none" = "more"
  readonly close: Effect.Effect<void>

  private constructor(
    /** Pulling more parents is a task too, with no result, so that its failure waits its turn. */
    private readonly ahead: Ahead<void, A | undefined, E, R>,
    private readonly pull: Effect.Effect<ReadonlyArray<Parent> | undefined, E, R>,
    private readonly work: (parent: Parent) => Effect.Effect<A, E, R>
  ) {
    this.close = ahead.close
  }

  /** `pull` gives the next parents, or `undefined` at their end. */
  static make<Parent, A, E, R>(
    pull: Effect.Effect<ReadonlyArray<Parent> | undefined, E, R>,
    work: (parent: Parent) => Effect.Effect<A, E, R>,
    limits: Limits<A>
  ): Effect.Effect<InOrder<Parent, A, E, R>, never, R> {
    const bytesOf = (result: A | undefined): number | undefined => result && limits.bytesOf(result)
    return Effect.map(
      Ahead.make<void, A | undefined, E, R>({ ...limits, bytesOf }),
      (ahead) => new InOrder(ahead, pull, work)
    )
  }

  get isReady(): boolean {
    const { exit } = this.ahead.tasks[0] ?? {}
    return exit !== undefined && Exit.isSuccess(exit) && exit.value !== undefined
  }

  /** The next result, and those after it that are ready, up to one that `isLast`. None at the end. */
  next(isLast: (result: A) => boolean = () => false): Effect.Effect<ReadonlyArray<A>, E> {
    return Effect.gen(this, function* () {
      const { ahead } = this
      const results: Array<A> = []
      while (results.length === 0 || this.isReady) {
        if (results.length === 0) this.#fill()
        if (ahead.tasks.length === 0) break
        if (!ahead.tasks[0]?.exit) {
          yield* ahead.until(() => ahead.tasks[0]?.exit !== undefined || this.#canFill)
          continue
        }
        const result = yield* ahead.take(0)[1]
        if (result !== undefined) results.push(result)
        if (result !== undefined && isLast(result)) break
      }
      // The quota is not left idle while the consumer is busy.
      this.#fill()
      return results
    })
  }

  get #canFill(): boolean {
    return this.ahead.hasRoom && (this.#waiting.length > 0 || this.#parents === "more")
  }

  #fill(): void {
    while (this.#canFill) {
      if (this.#waiting.length > 0) {
        this.ahead.start(undefined, this.work(this.#waiting.pop() as Parent))
        continue
      }
      this.#parents = "pulling"
      const pulled = Effect.map(this.pull, (parents) => {
        this.#parents = parents ? "more" : "none"
        this.#waiting = parents?.toReversed() ?? []
        return undefined
      })
      this.ahead.start(undefined, pulled)
    }
  }
}
