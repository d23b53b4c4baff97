import * as Headers from "effect4/http/Headers"

export * from "effect4/http/Headers"

export const remove = (
  self: Headers.Headers,
  names: string | ReadonlyArray<string>
): Headers.Headers => Headers.removeMany(self, [names].flat())
