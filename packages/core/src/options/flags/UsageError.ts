/** A command or a project file was written wrongly. Nothing has been fetched. */
export class UsageError extends Error {
  readonly _tag = "UsageError"
  /** The keys that lead to the fault, such as `["each", "lines", "items"]`. None if it has no place. */
  readonly keys: ReadonlyArray<string>

  constructor(message: string, ...keys: ReadonlyArray<string>) {
    super(message)
    this.keys = keys
  }
}

/** Runs `read`, and places a `UsageError` that it throws under these keys. */
export const under = <A>(keys: ReadonlyArray<string>, read: () => A): A => {
  try {
    return read()
  } catch (error) {
    throw error instanceof UsageError
      ? new UsageError(error.message, ...keys, ...error.keys)
      : error
  }
}

const pairsOf = (word: string): Array<string> =>
  [...` ${word}`].map((letter, at) => letter + (word[at] ?? " "))

/** A "Did you mean" for the name that shares most letter pairs with the typed one, if any is near. */
export const suggest = (typed: string, names: ReadonlyArray<string>, prefix = ""): string => {
  const likeness = (name: string) =>
    (2 * pairsOf(typed).filter((pair) => pairsOf(name).includes(pair)).length) /
    (typed.length + name.length + 2)
  const best = names.toSorted((a, b) => likeness(b) - likeness(a))[0]
  return best && likeness(best) >= 0.4 ? ` Did you mean ${prefix}${best}?` : ""
}
