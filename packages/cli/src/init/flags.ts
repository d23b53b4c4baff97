import { FLAGS, GROUPS, values } from "pagepace/internal"

const { repeatable, text } = values

// biome-ignore format: one flag to a line
export const specFlags = {
  openapi: { takes: text("SPEC"), help: "OpenAPI 2 or 3, as JSON or YAML: a file, a URL or -" },
  "base-url": { takes: text("URL"), help: "The server, in place of the one that the spec names" },
  path: { takes: repeatable(text("PREFIX")), help: "Only the paths that start so. Repeatable" },
  param: { takes: repeatable(text("NAME=VALUE")), help: "A value for one of the spec's parameters. Repeatable" }
}

const CARRIED = [
  "into",
  "header",
  "rate",
  "concurrency",
  "timeout",
  "cacert",
  ...Object.keys(GROUPS.oauth)
]

/** The flags that `init` writes into the project. */
export const carriedFlags = Object.fromEntries(
  Object.entries(FLAGS).filter(([name]) => CARRIED.includes(name))
)
