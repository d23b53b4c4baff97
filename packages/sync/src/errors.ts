import { TaggedError } from "pagepace/internal"

/** The database cannot be opened or written. What earlier transactions stored is whole. */
export class TargetError extends TaggedError("TargetError")<{
  /** The file, or the database's host and name. Never its password. */
  readonly target: string
  /** What is wrong, and what to do. */
  readonly problem: string
  readonly cause?: unknown
}> {
  override get message(): string {
    return `Cannot sync into ${this.target}: ${this.problem}`
  }
}

/** Going on would make the copy wrong. */
export class SyncError extends TaggedError("SyncError")<{
  /** The option that the items or the table do not meet. */
  readonly option: "table" | "key" | "changed" | "newestFirst" | "prune"
  /** What is wrong, and what to do. */
  readonly problem: string
}> {
  override get message(): string {
    return this.problem
  }
}
