import { getSystemErrorMap } from "node:util"

/** A file error in the system's own words, such as "no space left on device". */
export const describeSystemError = (error: unknown): string => {
  const { errno, message } = error as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message
}
