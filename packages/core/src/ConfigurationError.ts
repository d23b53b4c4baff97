import { TaggedError } from "./taggedError.js"

/** An option that cannot work. Raised when a layer is built or a job starts. */
export class ConfigurationError extends TaggedError("ConfigurationError")<{
  /** The option's name, such as `limits[0].window`. */
  readonly option: string
  /** What is wrong with it and what to write instead. */
  readonly problem: string
}> {
  override get message(): string {
    return `Invalid ${this.option}: ${this.problem}`
  }
}
