/** The span of a job, under which those of its requests lie. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { ApiClient } from "../client/client.js"
import { namedSecrets } from "../client/request/identity.js"
import { isTraced } from "../compat/index.js"
import type { Options } from "../paging/resource.js"
import { redactUrl } from "../text/redact.js"
import type { End, Fetching } from "./source.js"

export interface JobSpan {
  /** Runs a step of the job in the span. What the consumer does between steps lies outside it. */
  readonly around: <A>(step: Fetching<A>) => Fetching<A>
  readonly conclude: (end: End) => void
}

const UNTRACED: JobSpan = { around: (step) => step, conclude: () => {} }

/** Opens the span until the scope closes, if there is a tracer. */
export const openSpan = ({
  request
}: Options<never>): Effect.Effect<JobSpan, never, ApiClient | Scope.Scope> =>
  Effect.gen(function* () {
    if (!(yield* Effect.withFiberRuntime<boolean>((fiber) => Effect.succeed(isTraced(fiber))))) {
      return UNTRACED
    }
    const url = typeof request === "object" && "url" in request ? request.url : String(request)
    const attributes = { "url.full": redactUrl(url, yield* namedSecrets(yield* ApiClient)) }
    const span = yield* Effect.makeSpanScoped("pagepace.job", { attributes })
    return {
      around: (step) => Effect.withParentSpan(step, span),
      conclude: ({ verdict, error }) => {
        if (verdict) span.attribute("pagepace.verdict", verdict.kind)
        if (error) span.attribute("error.type", error._tag)
      }
    }
  })
