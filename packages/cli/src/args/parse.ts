import { parseArgs } from "node:util"
import { FLAGS, type Flag, suggest, UsageError } from "pagepace/internal"
import { context } from "./context.js"
import type { Flags } from "./flags.js"

/** Splits the arguments into flags and the rest, wherever they stand, and judges neither. */
export const tokenize = (args: ReadonlyArray<string>, flags: Flags) => {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { takes, short }]) => [
      name,
      { type: takes.hint ? ("string" as const) : ("boolean" as const), ...(short && { short }) }
    ])
  )
  return parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens
}

const typedFor = ({ takes }: Flag, name: string, typed: string | undefined, isInline: boolean) => {
  if (!takes.hint) {
    if (typed === undefined) return true
    throw new UsageError(`${name} takes no value.`)
  }
  if (typed === undefined || (!isInline && /^--?[a-z]/i.test(typed))) {
    throw new UsageError(`${name} needs a value: ${name} ${takes.hint}.`)
  }
  return typed
}

/**
 * One command's arguments: the `values` of its own flags, and what was `given` for the library's,
 * which `readJob` reads.
 */
export const parse = (command: string, args: ReadonlyArray<string>, flags: Flags) => {
  const values: Record<string, unknown> = {}
  const given: Record<string, unknown> = {}
  const typedSoFar: Record<string, unknown> = {}
  const positionals: Array<string> = []
  for (const token of tokenize(args, flags)) {
    if (token.kind === "positional") positionals.push(token.value)
    if (token.kind !== "option") continue
    const { name, rawName } = token
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    if (!flag) {
      const hint = suggest(name, Object.keys(flags), "--") || ` See pagepace ${command} --help.`
      throw new UsageError(`pagepace ${command} has no flag ${rawName}.${hint}`)
    }
    const typed = typedFor(flag, rawName, token.value, token.inlineValue === true)
    const all = flag.takes.isRepeatable ? [typedSoFar[name] ?? [], typed].flat() : typed
    typedSoFar[name] = all
    if (flag === FLAGS[name]) given[name] = all
    else values[name] = flag.takes.read(all, rawName, context)
  }
  return { values, given, positionals }
}
