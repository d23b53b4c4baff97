import type { Flag } from "pagepace/internal"
import { type Command, type CommandName, commands } from "./commands.js"

const NOTES = `A TIME is like 500ms, 30s or 10m. In the URL, -H, -d and --redis, {{env:NAME}}
and {{file:PATH}} stand for secrets, which then stay out of the process list.

Exit codes: 0 every item was written, 1 failed, 2 wrong usage, 130 interrupted.`

const row = (left: string, right: string) => `  ${left.padEnd(22)}  ${right}`

const section = (title: string, lines: ReadonlyArray<string>) => [`${title}:`, ...lines].join("\n")

const flagRow = ([name, { short, takes, help }]: [string, Flag]) =>
  row([short && `-${short},`, `--${name}`, takes.hint].filter(Boolean).join(" "), help)

const examplesOf = (shown: ReadonlyArray<Command>) =>
  section(
    "Examples",
    shown.flatMap(({ examples }) => examples.map((example) => `  pagepace ${example}`))
  )

const flagsOf = ({ groups }: Command) =>
  Object.entries(groups).map(([title, flags]) => section(title, Object.entries(flags).map(flagRow)))

/** The help of one command, or the overview, which has the flags of `get`. */
export const help = (name: CommandName | undefined): string => {
  const all: ReadonlyArray<Command> = Object.values(commands)
  const command = name && commands[name]
  const parts = command
    ? [`Usage: pagepace ${command.usage} [flags]`, `${command.about}.`, examplesOf([command])]
    : [
        "Fetch everything from a rate-limited, paged HTTP API.",
        section(
          "Usage",
          all.map(({ usage, about }) => row(`pagepace ${usage}`, about))
        ),
        examplesOf(all),
        "The flags of get follow. For another command's, run pagepace COMMAND --help."
      ]
  const notes = name === "demo" || name === "serve" ? [] : [NOTES]
  return `${[...parts, ...flagsOf(command || commands.get), ...notes].join("\n\n")}\n`
}
