import type { Flag } from "pagepace/internal"
import { type Command, type CommandName, commands, flagsOf } from "./commands.js"
import type { Flags } from "./flags.js"

const NOTES = `A TIME is like 500ms, 30s or 10m. In the URL, -H, -d and --redis, {{env:NAME}}
and {{file:PATH}} stand for secrets, which then stay out of the process list.

Exit codes: 0 every item was written, 1 failed, 2 wrong usage, 130 interrupted.`

const row = (left: string, right: string) => `  ${left.padEnd(22)}  ${right}`

const section = (title: string, lines: ReadonlyArray<string>) => [`${title}:`, ...lines].join("\n")

const flagRow = ([name, { short, takes, help }]: [string, Flag]) =>
  row([short && `-${short},`, `--${name}`, takes.hint].filter(Boolean).join(" "), help)

/** The ten flags that most people need. A command's help has those of them that it takes. */
const COMMON = "header rate output resume into changed prune items max-items verbose".split(" ")

/** The shortest way from a first look to a nightly mirror. */
const FIRST_EXAMPLES = [
  "inspect https://api.example.com/orders",
  "get https://api.example.com/orders -H 'Authorization: Bearer {{env:API_TOKEN}}'",
  "get https://api.example.com/orders --rate 25/min -o orders.csv --resume",
  "sync 'https://api.example.com/orders?since={{since}}' --changed updated_at --into shop.db",
  "init --openapi https://api.example.com/openapi.json > pagepace.yaml",
  "run"
]

/** A command with fewer flags needs no choice of them. */
const MANY_FLAGS = 30

const examplesOf = (examples: ReadonlyArray<string>) =>
  section(
    "Examples",
    examples.map((example) => `  pagepace ${example}`)
  )

const commonOf = (flags: Flags) =>
  section(
    "The flags that most people need",
    COMMON.flatMap((name) => (flags[name] ? flagRow([name, flags[name]]) : []))
  )

const groupsOf = ({ groups }: Command) =>
  Object.entries(groups).map(([title, flags]) => section(title, Object.entries(flags).map(flagRow)))

const overview = (): ReadonlyArray<string> => [
  "Fetch everything from a rate-limited, paged HTTP API.",
  examplesOf(FIRST_EXAMPLES),
  commonOf({ ...flagsOf("sync"), ...flagsOf("get") }),
  section(
    "Usage",
    Object.values(commands).map(({ usage, about }) => row(`pagepace ${usage}`, about))
  ),
  "All the flags of get follow. For another command's, run pagepace COMMAND --help.",
  ...groupsOf(commands.get),
  NOTES
]

const helpOn = (name: CommandName): ReadonlyArray<string> => {
  const [command, flags] = [commands[name], flagsOf(name)]
  return [
    `Usage: pagepace ${command.usage} [flags]`,
    `${command.about}.`,
    examplesOf(command.examples),
    ...(Object.keys(flags).length > MANY_FLAGS ? [commonOf(flags)] : []),
    ...groupsOf(command),
    ...(name === "demo" || name === "serve" ? [] : [NOTES])
  ]
}

/** The help of one command, or the overview, which has the flags of `get`. */
export const help = (name: CommandName | undefined): string =>
  `${(name ? helpOn(name) : overview()).join("\n\n")}\n`
