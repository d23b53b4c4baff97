// Takes the place of Effect's `GlobalValue` in the bundle of `pagepace/promise`. Copies of Effect
// otherwise share their clock and loggers, and each warns when it meets those of another release.
const own = new Map()

/** Where Effect keeps the values of `Redacted`, which must be read across copies. */
const SECRETS = "effect/Redacted/redactedRegistry"

const shared = () => {
  globalThis["effect/GlobalValue"] ??= new Map()
  return globalThis["effect/GlobalValue"]
}

export const globalValue = (id, compute) => {
  const store = id === SECRETS ? shared() : own
  if (!store.has(id)) store.set(id, compute())
  return store.get(id)
}
