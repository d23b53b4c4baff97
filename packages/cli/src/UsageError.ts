/** The command was typed wrongly. Nothing has been fetched, and the exit code is 2. */
export class UsageError extends Error {
  readonly _tag = "UsageError"
}
