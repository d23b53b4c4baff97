import * as Duration from "effect4/Duration"
import * as Effect from "effect4/Effect"
import * as Random from "effect4/Random"
import * as Schedule from "effect4/Schedule"

export * from "effect4/Schedule"

export const addDelay =
  <Out>(delayFor: (output: Out) => Duration.Input) =>
  <In>(self: Schedule.Schedule<Out, In>): Schedule.Schedule<Out, In> =>
    Schedule.addDelay(self, ({ output }) => Effect.succeed(delayFor(output)))

export const jitteredWith =
  ({ min, max }: { readonly min: number; readonly max: number }) =>
  <Out, In>(self: Schedule.Schedule<Out, In>): Schedule.Schedule<Out, In> =>
    Schedule.modifyDelay(self, ({ duration }) =>
      Effect.map(Random.next, (share) => Duration.toMillis(duration) * (min + (max - min) * share))
    )

export const intersect = <In>(
  self: Schedule.Schedule<unknown, In>,
  that: Schedule.Schedule<unknown, In>
): Schedule.Schedule<unknown, In> => Schedule.max([self, that]) as Schedule.Schedule<unknown, In>
