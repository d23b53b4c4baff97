/** One display for all the lists of a project: a line for each that is under way, and the sums. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { RateLimiter } from "pagepace"
import type { Project } from "pagepace/sync"
import type { CommonValues } from "../args/flags.js"
import { nameFlags } from "../explain.js"
import {
  complain,
  isInteractive,
  makeRoom,
  openLiveLines,
  paint,
  printable,
  say,
  warn
} from "../terminal.js"
import { counted, number, span } from "../words.js"
import { logEvent, statusOf } from "./display.js"
import { outOf, quotaAndWait, type Snapshot } from "./render.js"
import { Tracker } from "./tracker.js"

const BAR_GAP_MS = 200
const LINE_GAP_MS = { first: 5000, most: 60_000 }

interface UnderWay extends Project.Turn {
  readonly tracker: Tracker
}

const describeEnd = (list: Project.ListReport): string => {
  const { added, changed, unchanged, deleted, requests, seconds } = list
  const rows = `${number(added)} added, ${number(changed)} changed, ${number(unchanged)} unchanged, ${number(deleted)} deleted`
  return `${rows}; ${counted(requests, "request")} in ${span(seconds * 1000)}.`
}

export class ProjectDisplay {
  readonly #underWay = new Set<UnderWay>()
  readonly #ended = new Set<string>()
  #requests = 0

  constructor(private readonly flags: CommonValues) {}

  /** Follows a list's turn, and says how it ended. Warnings come then, under the list's name. */
  watch(turn: Project.Turn, onEnd: (list: Project.ListReport) => void): Project.Watcher {
    const tracker = new Tracker({ resource: {} })
    const underWay = { ...turn, tracker }
    this.#underWay.add(underWay)
    return {
      onEvent: (event) => {
        if (event._tag === "Attempt") this.#requests++
        tracker.onEvent(event)
        if (this.flags.verbose) logEvent(event)
      },
      onPage: tracker.onPage,
      onChildren: tracker.onChildren,
      onEnd: (list) => {
        this.#underWay.delete(underWay)
        this.#sayEnd(list)
        onEnd(list)
      }
    }
  }

  #sayEnd(list: Project.ListReport): void {
    const { source, name, verdict, warnings, error } = list
    const label = `${source}.${name}`
    this.#ended.add(label)
    for (const warning of warnings) warn(`${label}: ${nameFlags(warning)}`)
    if (error !== null) complain(`${label}: ${nameFlags(error)}`)
    else if (!this.flags.quiet) {
      const color = verdict === "Complete" || verdict === "Stopped" ? "green" : "yellow"
      say(`${label}: ${describeEnd(list)}`, paint(color, `${verdict}:`))
    }
  }

  /** Each source's quota, and then its lists. */
  readonly #lines: Effect.Effect<Array<string>> = Effect.suspend(() =>
    Effect.forEach([...this.#underWay], ({ source, name, limiter, tracker }) =>
      statusOf(tracker).pipe(
        Effect.provideService(RateLimiter.RateLimiter, limiter),
        Effect.map((status) => ({ source, name, ...tracker.sample(status) }))
      )
    ).pipe(Effect.map((lists) => this.#render(lists)))
  )

  #render(lists: ReadonlyArray<Snapshot & { source: string; name: string }>): Array<string> {
    const sources = [...new Set(lists.map(({ source }) => source))].map((source) => {
      const own = lists.filter((list) => list.source === source)
      const counts = own.map(
        ({ name, items, totalItems }) => `${name} ${outOf(items, totalItems, "item")}`
      )
      const pace = quotaAndWait(own.find(({ wait }) => wait) ?? (own[0] as Snapshot))
      return `${source}: ${[...counts, ...pace].join(", ")}`
    })
    const sums = `${counted(this.#ended.size, "list")} done, ${number(lists.length)} under way, ${counted(this.#requests, "request")}`
    return [...sources, sums]
  }

  /** Until the scope closes: lines that redraw themselves on a terminal, and ever rarer ones in a log. */
  readonly show: Effect.Effect<void, never, Scope.Scope> = Effect.suspend(() => {
    const lines = this.#lines
    const live = Effect.gen(function* () {
      const draw = yield* Effect.promise(openLiveLines)
      for (;;) {
        yield* Effect.sleep(BAR_GAP_MS)
        draw(printable((yield* lines).join("\n")))
      }
    })
    const logged = Effect.gen(function* () {
      for (let gapMs = LINE_GAP_MS.first; ; gapMs = Math.min(gapMs * 2, LINE_GAP_MS.most)) {
        yield* Effect.sleep(gapMs)
        say((yield* lines).join("; "))
      }
    })
    return Effect.addFinalizer(() => Effect.sync(makeRoom)).pipe(
      Effect.zipRight(Effect.forkScoped(isInteractive ? live : logged)),
      Effect.asVoid
    )
  })
}
