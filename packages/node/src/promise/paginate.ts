import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import { PagedResource } from "pagepace"
import { resourceOf } from "pagepace/internal"
import { toList } from "./decode.js"
import { fromEffect4 } from "./fromEffect4.js"
import type { ResourceOptions } from "./options.js"
import { toPull } from "./pull.js"
import type { Session } from "./session.js"

/** The items of a resource. Leaving the loop, or the signal, aborts what is in flight. */
export async function* iterate<Item>(
  session: Session,
  url: string | URL,
  options: ResourceOptions
): AsyncGenerator<Item> {
  const { signal } = options
  const scope = session.makeScope()
  const stop = () => Effect.runPromise(Scope.close(scope, Exit.void))
  // The loop's body may be busy for long, and pages that are read ahead must not go on meanwhile.
  signal?.addEventListener("abort", stop)
  try {
    const items = PagedResource.stream(
      resourceOf(toList(session.options, url, await fromEffect4(options)))
    )
    const pull = await session.run(Scope.extend(toPull(items), scope), signal)
    while (true) {
      const page = await session.run(pull, signal)
      if (Option.isNone(page)) return
      for (const item of page.value) {
        signal?.throwIfAborted()
        yield item as Item
      }
    }
  } finally {
    signal?.removeEventListener("abort", stop)
    await stop()
  }
}

/** Every item of a resource. */
export const collect = async <Item>(
  session: Session,
  url: string | URL,
  options: ResourceOptions
): Promise<Array<Item>> =>
  Array.from(
    await session.run(
      PagedResource.fetchAll(resourceOf(toList(session.options, url, await fromEffect4(options)))),
      options.signal
    )
  ) as Array<Item>
