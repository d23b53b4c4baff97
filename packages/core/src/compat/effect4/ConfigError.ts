export type { ConfigError } from "effect4/Config"
