export * from "effect4/Cause"
export {
  findErrorOption as failureOption,
  hasInterruptsOnly as isInterruptedOnly
} from "effect4/Cause"
