/** The part of @effect/vitest that the tests use. Its release for Effect 4 needs a later vitest. */
import { Effect } from "effect4"
import { TestClock } from "effect4/testing"
import { it as plainIt } from "vitest"

export * from "vitest"

const testerWith = (prepare, test = plainIt) => {
  const run = (body) => (argument) =>
    Effect.runPromise(prepare(Effect.scoped(Effect.suspend(() => body(argument)))))
  return Object.assign(
    (name, body, options) => test(name, (context) => run(body)(context), options),
    {
      each: (cases) => (name, body, options) =>
        test.for(cases)(
          name,
          typeof options === "number" ? { timeout: options } : { ...options },
          (one) => run(body)(one)
        ),
      skipIf: (condition) => testerWith(prepare, plainIt.skipIf(condition))
    }
  )
}

const onTestClock = testerWith(Effect.provide(TestClock.layer()))
const live = testerWith((effect) => effect)
const testers = { effect: onTestClock, scoped: onTestClock, live, scopedLive: live }

export const it = new Proxy(plainIt, {
  get: (plain, key) => testers[key] ?? Reflect.get(plain, key)
})
