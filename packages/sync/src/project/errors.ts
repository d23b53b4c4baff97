import { TaggedError } from "pagepace/internal"

/** A project cannot start. Nothing has been requested. */
export class ProjectError extends TaggedError("ProjectError")<{
  /** `Invalid`: the file or an option is wrong. `Locked`: another run has one of its tables. */
  readonly reason: "Invalid" | "Locked"
  /** What is wrong, and what to do. */
  readonly problem: string
  /** The file, if the fault is in it. */
  readonly file?: string | undefined
  readonly line?: number | undefined
}> {
  override get message(): string {
    const { file, line, problem } = this
    return file === undefined ? problem : `${file}${line ? `, line ${line}` : ""}: ${problem}`
  }
}

export const invalid = (problem: string, file?: string, line?: number): ProjectError =>
  new ProjectError({ reason: "Invalid", problem, file, line })
