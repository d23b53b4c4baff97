import * as Effect from "effect4/Effect"
import * as Queue4 from "effect4/Queue"

export * from "effect4/Queue"

export interface Queue<A> extends Queue4.Queue<A> {
  readonly take: Effect.Effect<A>
  offer(item: A): Effect.Effect<boolean>
}

export const bounded = <A>(size: number): Effect.Effect<Queue<A>> =>
  Effect.map(Queue4.bounded<A>(size), (queue) =>
    Object.assign(queue, {
      take: Queue4.take(queue),
      offer: (item: A) => Queue4.offer(queue, item)
    })
  )
