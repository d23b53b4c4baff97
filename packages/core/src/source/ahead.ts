/**
 * Work that runs ahead of the consumer: a list's next pages, the children of the next items, or
 * the next page of each range. It is bounded by a count of its own, and by the bytes and the requests
 * that the whole job may have.
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import { ambientBudget, type Budget } from "../client/budget.js"

/** The bytes that a job's tasks hold, or are expected to. */
export interface Memory {
  bytes: number
}

/** Parsed, a page takes several times its bytes. */
const MOST_BYTES = 32 * 2 ** 20

/** A large result is forgotten slowly, as more like it may come. */
const FADING = 0.9

export interface Task<Label, A, E> {
  readonly label: Label
  readonly fiber: Fiber.RuntimeFiber<A, E>
  /** Set once it has ended. */
  exit: Exit.Exit<A, E> | undefined
  bytes: number
}

export interface Limits<A> {
  readonly most: number
  readonly memory: Memory
  /** Gives `undefined` for a result that says nothing of the others. */
  readonly bytesOf: (result: A) => number | undefined
  /** Whether the owner starts a task again that was dropped because those before it were huge. */
  readonly mayDrop?: boolean
}

const hasFailed = (task: Task<unknown, unknown, unknown> | undefined): boolean =>
  task?.exit !== undefined && Exit.isFailure(task.exit)

export class Ahead<Label, A, E, R> {
  readonly #tasks: Array<Task<Label, A, E>> = []
  #usualBytes = 0
  #landed = 0
  readonly #budgetAtStart: number
  #wake: (() => void) | undefined

  private constructor(
    private readonly limits: Limits<A>,
    private readonly fork: (work: Effect.Effect<A, E, R>) => Fiber.RuntimeFiber<A, E>,
    private readonly budget: Budget | undefined
  ) {
    this.#budgetAtStart = budget?.left ?? 0
  }

  /** Its tasks run with the services, settings and span of the effect that makes it. */
  static make<Label, A, E, R>(limits: Limits<A>): Effect.Effect<Ahead<Label, A, E, R>, never, R> {
    return Effect.zipWith(Effect.runtime<R>(), ambientBudget, (runtime, budget) => {
      // Counting each task's fiber in four metrics costs 2% of a job with no limit.
      const fork = Runtime.runFork(Runtime.disableRuntimeFlag(runtime, RuntimeFlags.RuntimeMetrics))
      return new Ahead<Label, A, E, R>(limits, (work) => fork(Effect.interruptible(work)), budget)
    })
  }

  /** In the order in which their results are due. */
  get tasks(): ReadonlyArray<Task<Label, A, E>> {
    return this.#tasks
  }

  /** There is always room for one, so that every part of a job moves. */
  get hasRoom(): boolean {
    const { most, memory } = this.limits
    const { length } = this.#tasks
    if (length === 0) return true
    const fits = length < most && memory.bytes + this.#usualBytes <= MOST_BYTES
    return fits && this.#canAfford && !hasFailed(this.#tasks[length - 1])
  }

  /** What a budget cuts off is wasted, so it must be enough for every task to end, twice over. */
  get #canAfford(): boolean {
    if (this.budget === undefined) return true
    const { left } = this.budget
    const usualCost = Math.max(1, (this.#budgetAtStart - left) / this.#landed || Infinity)
    return 2 * usualCost * this.#tasks.length < left
  }

  start(label: Label, work: Effect.Effect<A, E, R>, at = this.#tasks.length): void {
    const task = { label, fiber: this.fork(work), exit: undefined, bytes: this.#usualBytes }
    this.limits.memory.bytes += task.bytes
    this.#tasks.splice(at, 0, task)
    task.fiber.addObserver((exit) => this.#land(task, exit))
  }

  /** Waits until `isDue` holds. It is asked each time that a task ends. */
  until(isDue: () => boolean): Effect.Effect<void> {
    return Effect.async((resume) => {
      this.#wake = () => {
        if (!isDue()) return
        this.#wake = undefined
        resume(Effect.void)
      }
      this.#wake()
    })
  }

  /** Takes out a task that has ended. */
  take(at: number): readonly [Label, Exit.Exit<A, E>] {
    const [task] = this.#tasks.splice(at, 1)
    if (task?.exit === undefined) throw new Error("The task has not ended.")
    this.limits.memory.bytes -= task.bytes
    return [task.label, task.exit]
  }

  /** Aborts the tasks from this place on. */
  dropFrom(at: number): ReadonlyArray<Task<Label, A, E>> {
    // Last first, so that a freed permit does not go to a request that is about to be dropped.
    const dropped = this.#tasks.splice(at).reverse()
    for (const { fiber, bytes } of dropped) {
      this.limits.memory.bytes -= bytes
      fiber.unsafeInterruptAsFork(FiberId.none)
    }
    return dropped
  }

  /** Aborts every task, and waits until each has freed its permit. */
  readonly close: Effect.Effect<void> = Effect.suspend(() =>
    Effect.forEach(this.dropFrom(0), ({ fiber }) => Fiber.await(fiber), { discard: true })
  )

  #land(task: Task<Label, A, E>, exit: Exit.Exit<A, E>): void {
    const { memory, bytesOf, mayDrop } = this.limits
    const at = this.#tasks.indexOf(task)
    if (at < 0) return
    const measured = Exit.isSuccess(exit) ? bytesOf(exit.value) : undefined
    const bytes = measured ?? 0
    const isSurprise = bytes > 2 * task.bytes
    memory.bytes += bytes - task.bytes
    task.bytes = bytes
    task.exit = exit
    if (measured !== undefined) this.#landed++
    if (measured !== undefined)
      this.#usualBytes = Math.max(bytes, Math.floor(this.#usualBytes * FADING))
    // Nothing beyond a failure will be delivered, so it is not worth its quota.
    if (hasFailed(task)) this.dropFrom(at + 1)
    else if (mayDrop && isSurprise) this.dropFrom(Math.max(1, Math.floor((2 * MOST_BYTES) / bytes)))
    this.#wake?.()
  }
}
