/** A source's `check` stands on each of its lists, and one request can answer for all of them. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { check, resourceOf, type Services } from "pagepace/internal"
import type { ProjectList } from "./file/read.js"

/**
 * Gives a function that tells whether a list's check has passed. If not, the list asks again by
 * itself, and so fails with the reason and a record.
 */
export const sharedChecks = (): ((
  list: ProjectList
) => Effect.Effect<boolean, never, Services>) => {
  const answers = new Map<string, boolean>()
  const oneAtATime = Effect.unsafeMakeSemaphore(1).withPermits(1)
  return ({ options: { check: url, account }, list, clientKey }) => {
    if (url === undefined) return Effect.succeed(true)
    const { headers, url: listUrl } = list.request
    // All that decides where the request goes, and in whose name.
    const base = url.startsWith("/")
      ? /^\w+:\/\/[^/?#]*/.exec(listUrl)?.[0]
      : listUrl.replace(/[^/]*(\?.*)?$/, "")
    const key = JSON.stringify([url, base, headers, account, clientKey])
    return oneAtATime(
      Effect.gen(function* () {
        const asking = Effect.exit(check(url, resourceOf(list).options.request))
        const hasPassed = answers.get(key) ?? Exit.isSuccess(yield* asking)
        answers.set(key, hasPassed)
        return hasPassed
      })
    )
  }
}
