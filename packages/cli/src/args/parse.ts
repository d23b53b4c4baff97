import { parseArgs } from "node:util"
import { UsageError } from "../UsageError.js"
import type { Reader } from "./values.js"

/** One flag. Without `read` it is a switch. */
export interface Flag {
  readonly help: string
  readonly short?: string
  /** What the help shows for its value. */
  readonly value?: string
  readonly read?: Reader<unknown>
  readonly repeatable?: true
}

/** Flags by long name. */
export type Flags = Readonly<Record<string, Flag>>

/** What was given for each flag. */
export type Values<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends { read: Reader<infer A> }
    ? F[Name] extends { repeatable: true }
      ? ReadonlyArray<A>
      : A
    : true
}

const pairsOf = (word: string) => [...` ${word}`].map((letter, at) => letter + (word[at] ?? " "))

/** A "Did you mean" for the name that shares most letter pairs with the typed one, if any is near. */
export const suggest = (typed: string, names: ReadonlyArray<string>, prefix = ""): string => {
  const likeness = (name: string) =>
    (2 * pairsOf(typed).filter((pair) => pairsOf(name).includes(pair)).length) /
    (typed.length + name.length + 2)
  const best = names.toSorted((a, b) => likeness(b) - likeness(a))[0]
  return best && likeness(best) >= 0.4 ? ` Did you mean ${prefix}${best}?` : ""
}

/** Splits the arguments into flags and the rest, wherever they stand, and judges neither. */
export const tokenize = (args: ReadonlyArray<string>, flags: Flags) => {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { read, short }]) => [
      name,
      { type: read ? ("string" as const) : ("boolean" as const), ...(short && { short }) }
    ])
  )
  return parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens
}

const readValue = (flag: Flag, name: string, typed: string | undefined, isInline: boolean) => {
  if (!flag.read) {
    if (typed === undefined) return true
    throw new UsageError(`${name} takes no value.`)
  }
  if (typed === undefined || (!isInline && /^--?[a-z]/i.test(typed))) {
    throw new UsageError(`${name} needs a value: ${name} ${flag.value}.`)
  }
  return flag.read(typed, name)
}

/** Reads one command's arguments. */
export const parse = (command: string, args: ReadonlyArray<string>, flags: Flags) => {
  const values: Record<string, unknown> = {}
  const positionals: Array<string> = []
  for (const token of tokenize(args, flags)) {
    if (token.kind === "positional") positionals.push(token.value)
    if (token.kind !== "option") continue
    const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined
    if (!flag) {
      const hint =
        suggest(token.name, Object.keys(flags), "--") || ` See pagepace ${command} --help.`
      throw new UsageError(`pagepace ${command} has no flag ${token.rawName}.${hint}`)
    }
    const value = readValue(flag, token.rawName, token.value, token.inlineValue === true)
    const earlier = (values[token.name] ?? []) as Array<unknown>
    values[token.name] = flag.repeatable ? [...earlier, value] : value
  }
  return { values, positionals }
}
