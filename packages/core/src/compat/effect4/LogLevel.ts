export * from "effect4/LogLevel"
export { isGreaterThanOrEqualTo as greaterThanEqual } from "effect4/LogLevel"

export const Warning = "Warn"
