/** A request that shows whether the server still knows who is asking. */
import * as Effect from "effect/Effect"
import { withOptions } from "../client/withOptions.js"
import { onPage } from "../paging/job/fetch.js"
import type { Options } from "../paging/resource.js"
import type { Fetching } from "../source/source.js"
import { addressOf, originOf } from "./children/address.js"
import { fetchObject } from "./children/objects.js"
import { toRequest } from "./placeholders.js"

/**
 * Fails unless the URL answers 2xx with no error in its body. It is resolved as a child's is, and
 * gets the list's headers. Plain text passes, but not a web page, which is likely one to sign in.
 */
export const check = (url: string, list: Options["request"]): Fetching<void> =>
  Effect.suspend(() => {
    const parent = toRequest(list)
    const home = originOf(parent.url)
    const { request, foreignOrigin } = addressOf(toRequest(url), parent, home, ({ text }) => text)
    const fetching = fetchObject(request)
    return (foreignOrigin && home ? withOptions(fetching, { homeOrigin: home }) : fetching).pipe(
      Effect.asVoid,
      Effect.catchAll((error) =>
        error._tag === "BodyError" && error.reason === "NotJson"
          ? Effect.void
          : Effect.fail(onPage(error, "The request of `check` (--check) failed"))
      )
    )
  })
