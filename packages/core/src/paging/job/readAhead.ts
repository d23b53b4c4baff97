/**
 * Requests the pages that the walk is expected to ask for. The walk itself stays sequential: it
 * takes a response from here only if it is for the very request that it wants.
 */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { ApiError } from "../../client/errors.js"
import { ApiResponse } from "../../client/response/response.js"
import { Ahead, type Task } from "../../source/ahead.js"
import type { Start } from "../../source/source.js"
import type { Step } from "../audit/state.js"
import { withoutParams } from "../request/query.js"
import type { Fetch } from "./fetch.js"

/** A request that has ended. */
export interface Flight {
  readonly step: Step
  readonly exit: Exit.Exit<HttpClientResponse, ApiError>
  /** Whether pages before it are still due. */
  readonly isEarly: boolean
}

interface Label {
  readonly step: Step
  /** Whether it was started before its turn. */
  readonly isAhead: boolean
}

type Request = Task<Label, HttpClientResponse, ApiError>

/** A killed job asks again for all that it had read ahead, so one that saves each place has few. */
const FEW_AHEAD = 16

/** The window widens by this much a page, so a consumer that stops early has wasted little. */
const GROWTH = 3

/** The window also doubles each time that the next page keeps the consumer waiting this long. */
const PATIENCE_MS = 1000

/** Wrong predictions cost quota, so after this many the job goes one page at a time. */
const MOST_MISSES = 3

/** The size is set in a link when it is sent, so what the server echoed of it makes no difference. */
const linkOf = ({ change: { url }, size }: Step): string | undefined =>
  url && size
    ? withoutParams(
        url,
        size.parameters.map(({ name }) => name)
      )
    : url

/** Only numbered steps are ever requested ahead. */
const isSame = (a: Step, b: Step): boolean =>
  a.number === b.number &&
  a.at === b.at &&
  a.size?.value === b.size?.value &&
  linkOf(a) === linkOf(b)

/** `maxWait` is about one wait for quota, not about the queue that reading ahead has made. */
const gaveUpTooSoon = ({ label, exit }: Request): boolean =>
  label.isAhead &&
  exit !== undefined &&
  Exit.isFailure(exit) &&
  Option.getOrUndefined(Cause.failureOption(exit.cause))?._tag === "WaitTooLongError"

const bytesOf = (response: HttpClientResponse): number =>
  response instanceof ApiResponse ? (response.whole?.bytes.length ?? 0) : 0

/** The requests in flight, in page order. */
export class ReadAhead {
  #window = 0
  #misses = 0
  readonly close: Effect.Effect<void>

  private constructor(
    private readonly fetch: Fetch,
    private readonly ahead: Ahead<Label, HttpClientResponse, ApiError, never>,
    /** How wide the window gets while pages come quickly. */
    private readonly usual: number,
    private readonly isSaved: boolean
  ) {
    this.close = ahead.close
  }

  static make(
    fetch: Fetch,
    most: number,
    { memory, saving }: Start<unknown>
  ): Effect.Effect<ReadAhead> {
    const isSaved = saving === "always"
    const usual = isSaved ? Math.max(FEW_AHEAD, most / 4) : most
    const limits = { most, memory, bytesOf, mayDrop: true }
    return Effect.map(
      Ahead.make<Label, HttpClientResponse, ApiError, never>(limits),
      (ahead) => new ReadAhead(fetch, ahead, usual, isSaved)
    )
  }

  /** Whether the response to `step` has come. */
  has(step: Step): boolean {
    const head = this.ahead.tasks[0]
    return head?.exit !== undefined && Exit.isSuccess(head.exit) && isSame(head.label.step, step)
  }

  /**
   * Waits until the response to `step`, or another that `isWanted`, has come. Meanwhile it keeps
   * the window full with what `predict` gives for each distance ahead.
   */
  await(
    step: Step,
    predict: (ahead: number) => Step | undefined,
    isWanted: ((step: Step) => boolean) | undefined
  ): Effect.Effect<Flight> {
    const { ahead } = this
    const findReady = (): Request | undefined =>
      isWanted
        ? ahead.tasks.find(({ exit, label }, at) => exit && (at === 0 || isWanted(label.step)))
        : ahead.tasks[0]?.exit && ahead.tasks[0]
    const look = (): Effect.Effect<Flight> => {
      this.#aim(step)
      // Pages that are ready will be saved together, and count as read ahead until then.
      const isHeldBack = !(this.isSaved && this.has(step)) && this.#fill(predict)
      const ready = findReady()
      if (ready?.exit) {
        const isEarly = ready !== ahead.tasks[0]
        if (!isEarly) this.#shift()
        return Effect.succeed({ step: ready.label.step, exit: ready.exit, isEarly })
      }
      const landing = ahead.until(() => findReady() !== undefined)
      return Effect.flatMap(isHeldBack ? Effect.race(landing, this.#widenLater) : landing, look)
    }
    return Effect.suspend(look)
  }

  readonly #widenLater: Effect.Effect<void> = Effect.map(Effect.sleep(PATIENCE_MS), () => {
    this.#window *= 2
  })

  #shift(): void {
    this.ahead.take(0)
    if (this.#window < this.usual) this.#window = Math.min(this.#window + GROWTH, this.usual)
  }

  /** Makes `step` the first request. Those behind it stay if it is a page being asked for again. */
  #aim(step: Step): void {
    const { ahead } = this
    if (ahead.tasks[0] && gaveUpTooSoon(ahead.tasks[0])) ahead.dropFrom(0)
    const head = ahead.tasks[0]?.label.step
    if (head && isSame(head, step)) return
    if (head && (head.number <= step.number || (step.expect === "promised" && step.number === 1))) {
      ahead.dropFrom(0)
      this.#misses++
      this.#window = GROWTH
    }
    ahead.start({ step, isAhead: false }, this.fetch(step), 0)
  }

  /** Returns whether only the window, and not its bounds, keeps a further request back. */
  #fill(predict: (ahead: number) => Step | undefined): boolean {
    const { ahead } = this
    while (this.#misses < MOST_MISSES && ahead.hasRoom) {
      const step = predict(ahead.tasks.length)
      if (step === undefined) break
      if (ahead.tasks.length >= this.#window) return true
      ahead.start({ step, isAhead: true }, this.fetch(step))
    }
    return false
  }
}
