export * as Checkpoint from "./Checkpoint.js"
export { ConfigurationError } from "./ConfigurationError.js"
export * as RateLimiter from "./RateLimiter.js"
