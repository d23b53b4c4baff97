import * as Effect from "effect/Effect"
import type { Answer, Reading } from "../headers/types.js"
import type { Departure } from "../model.js"
import type { Assessment, Permit } from "../service.js"
import type { Lane } from "./lane.js"

export const assess = ({ rejected, retryAfterMs, quotas }: Reading): Assessment => {
  let least: number | undefined
  for (const { unit, remaining } of quotas) {
    if (!unit && remaining !== undefined) least = Math.min(least ?? remaining, remaining)
  }
  return { rejected, retryAfterMs, remaining: least }
}

export interface AnswerReader {
  readonly now: () => number
  readonly read: (answer: Answer, roundTripMs: number, key: string) => Reading
}

/** A permit that tells its lane of the answer and of the end, each at most once. */
export const makePermit = (
  lane: Lane,
  sent: Departure,
  askedAt: number,
  grantedAt: number,
  reader: AnswerReader
): Permit => {
  let stage: "sent" | "answered" | "ended" = "sent"
  return {
    waitedMs: grantedAt - askedAt,
    report: (answer) =>
      Effect.sync(() => {
        const reading = reader.read(answer, reader.now() - grantedAt, lane.key)
        if (stage === "sent") {
          stage = "answered"
          lane.tell({ _tag: "Answered", sent, reading })
        }
        return assess(reading)
      }),
    release: Effect.sync(() => {
      if (stage === "ended") return
      const answered = stage === "answered"
      stage = "ended"
      lane.tell({ _tag: "Ended", sent, answered })
    })
  }
}
