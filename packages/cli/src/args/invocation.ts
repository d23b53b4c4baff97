import { type Given, suggest, UsageError } from "pagepace/internal"
import { type CommandName, commands, flagsOf } from "./commands.js"
import { parse, tokenize } from "./parse.js"

/** What the arguments ask for. */
export type Invocation =
  | { readonly kind: "help"; readonly command: CommandName | undefined }
  | { readonly kind: "version" }
  | {
      readonly kind: "run"
      readonly command: CommandName
      /** Of the command's own flags. */
      readonly values: Readonly<Record<string, unknown>>
      /** The URL or a project's file, as `url`, and the flags of a connection or a list. */
      readonly given: Given
      /** All that follows the command and is no flag. */
      readonly words: ReadonlyArray<string>
    }

const NAMES = Object.keys(commands) as Array<CommandName>

const commandNamed = (word: string) => {
  const name = NAMES.find((name) => name === word)
  if (name) return name
  if (word.includes("/")) throw new UsageError("A command comes before the URL: pagepace get URL.")
  const hint = suggest(word, NAMES) || ` Choose from ${NAMES.join(", ")}.`
  throw new UsageError(`There is no command "${word}".${hint}`)
}

const urlAmong = (command: CommandName, words: ReadonlyArray<string>) => {
  const { usage } = commands[command]
  if (usage.endsWith("…")) return undefined
  const expected = usage.endsWith("URL") ? 1 : 0
  const most = usage.endsWith("[FILE]") ? 1 : expected
  if (words.length >= expected && words.length <= most) return words[0]
  // The extra words are not quoted: they may be the rest of a secret header.
  throw new UsageError(
    words.length < expected
      ? `The URL is missing: pagepace ${usage}.`
      : `Too many arguments for pagepace ${usage}. Put quotes around any value with a space in it.`
  )
}

/** Reads the command line, in which flags may stand anywhere. Throws a `UsageError`. */
export const readInvocation = (args: ReadonlyArray<string>): Invocation => {
  const tokens = tokenize(args, Object.assign({}, ...NAMES.map(flagsOf)))
  const has = (name: string) => tokens.some((token) => "name" in token && token.name === name)
  const [word, nextWord] = tokens.flatMap((token) =>
    token.kind === "positional" ? token.value : []
  )

  if (has("version")) return { kind: "version" }
  if (has("help") || word === "help") {
    const topic = word === "help" ? nextWord : word
    return { kind: "help", command: NAMES.find((name) => name === topic) }
  }
  if (word === undefined) {
    throw new UsageError(
      "A command is missing. Try pagepace get URL, pagepace demo or pagepace --help."
    )
  }
  const command = commandNamed(word)
  const { values, given, positionals } = parse(command, args, flagsOf(command))
  if (values.quiet && values.verbose) throw new UsageError("Choose one of --quiet and --verbose.")
  const words = positionals.slice(1)
  const url = urlAmong(command, words)
  return { kind: "run", command, values, given: { ...given, url }, words }
}
