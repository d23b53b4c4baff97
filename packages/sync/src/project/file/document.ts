/** From the text of a project file to plain values, each with its line. */
import type * as Yaml from "yaml"
import { invalid } from "../errors.js"

/** The keys, and places in lists, that lead to a value. */
export type Path = ReadonlyArray<string>

export interface Document {
  readonly value: unknown
  /** The line of the value at this path, or of the nearest around it. */
  readonly lineOf: (path: Path) => number | undefined
}

/** How much aliases may add to a file when they are written out, and how deep it may be. */
const MOST = { values: 50_000, characters: 4_000_000, depth: 64 }

const NEEDS_QUOTES = 'A value with {{…}} needs quotes here, as in "{{env:NAME}}". Add them.'

const NOT_A_KEY = "A key is plain text. Put it in quotes."

const ADVICE: Partial<Record<Yaml.ErrorCode, string>> = {
  TAB_AS_INDENT: "A tab cannot indent YAML. Use spaces.",
  MULTIPLE_DOCS: "A second document starts here. A project is one: remove the ---.",
  TAG_RESOLVE_FAILED: 'A value cannot start with a tag. Quote it, or write "{{env:NAME}}".',
  BLOCK_AS_IMPLICIT_KEY:
    'A value holds ": ", or the next line is indented too far. Quote or align it.'
}

const hasBareBraces = (line: string): boolean =>
  line.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|(^|\s)#.*/g, "").includes("{{")

/** The parser's message may end by quoting the file, which may hold a secret. */
const explain = ({ code, message }: Yaml.YAMLError, line: string): string =>
  ADVICE[code] ??
  (line.includes("\u00a0")
    ? "A no-break space is no space to YAML. Type plain ones."
    : undefined) ??
  (hasBareBraces(line) ? NEEDS_QUOTES : `This is not valid YAML: ${message.split(/: |\n/)[0]}.`)

/** A source or a list may be called `data` too. */
const isInBody = (path: Path): boolean =>
  path.some((key, at) => key === "data" && !/^(sources|lists|each|with)$/.test(path[at - 1] ?? ""))

/** Outside a request's body a number stays as it was written, so that 1.10 and 007 survive. */
const scalarOf = ({ value, source }: Yaml.Scalar, isBody: boolean): unknown => {
  if (typeof value === "number" || typeof value === "bigint") return isBody ? value : source
  return typeof value === "object" && value !== null ? source : value
}

/** Throws a `ProjectError`. */
export const parseDocument = (yaml: typeof Yaml, text: string, file: string): Document => {
  const lineCounter = new yaml.LineCounter()
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line
  const refuse = (problem: string, node: unknown): never => {
    throw invalid(problem, file, lineAt((node as Yaml.Node | null)?.range?.[0]))
  }
  // The parser's own checks of keys and aliases take a time that grows with their square.
  const options = { lineCounter, prettyErrors: false, intAsBigInt: true, uniqueKeys: false }
  const { contents, errors, warnings } = yaml.parseDocument(text, { ...options, schema: "core" })
  const fault = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED")
  if (fault) {
    const line = lineAt(fault.pos[0])
    throw invalid(explain(fault, text.split("\n")[line - 1] ?? ""), file, line)
  }

  const anchors = new Map<string, Yaml.Node>()
  const targets = new Map<Yaml.Alias, Yaml.Node>()
  const lines = new WeakMap<object, Map<string, number>>()
  const room = { values: MOST.values + text.length, characters: MOST.characters + text.length }

  /** An alias means the last anchor before it, also when its surroundings are read again. */
  const follow = (node: unknown, isRepeat: boolean): unknown => {
    if (!yaml.isAlias(node)) {
      if (yaml.isNode(node) && node.anchor && !isRepeat) anchors.set(node.anchor, node)
      return node
    }
    const target = targets.get(node) ?? anchors.get(node.source)
    if (!target) return refuse("This alias has no anchor before it. Add one, or quote the *.", node)
    targets.set(node, target)
    return target
  }

  /** `alias` is the outermost one that is being written out. */
  const read = (given: unknown, path: Path, outer?: Yaml.Alias): unknown => {
    const node = follow(given, outer !== undefined)
    const alias = outer ?? (yaml.isAlias(given) ? given : undefined)
    if (yaml.isScalar(node)) room.characters -= node.source?.length ?? 0
    if (room.values-- < 0 || room.characters < 0 || path.length > MOST.depth) {
      const cause = alias
        ? "The aliases multiply, or lead in a circle"
        : "This is nested too deeply"
      refuse(`${cause}. Write the project out more plainly.`, alias ?? node)
    }
    if (yaml.isMap(node)) return readMap(node, path, alias)
    if (yaml.isScalar(node)) return scalarOf(node, isInBody(path))
    if (!yaml.isSeq(node)) return null
    const list = node.items.map((item, at) => read(item, [...path, `${at}`], alias))
    const starts = node.items.map((item) => lineAt((item as Yaml.Node).range?.[0]))
    lines.set(list, new Map(Object.entries(starts)))
    return list
  }

  const readMap = ({ items }: Yaml.YAMLMap, path: Path, alias?: Yaml.Alias): object => {
    const entries = new Map<string, unknown>()
    const starts = new Map<string, number>()
    const written = new Map<string, number>()
    for (const { key, value } of items) {
      // To YAML, {{env:NAME}} is a map whose key is a map.
      if (!yaml.isScalar(key)) return refuse(yaml.isMap(key) ? NEEDS_QUOTES : NOT_A_KEY, key)
      const name = key.source ?? ""
      const line = lineAt(key.range?.[0])
      if (name === "<<") {
        for (const merged of [read(value, [...path, name], alias)].flat()) {
          const from = Array.isArray(merged) ? undefined : lines.get(merged as object)
          if (!from) return refuse("<< takes a map, such as *defaults, or a list of maps.", key)
          for (const [name, value] of Object.entries(merged as object)) {
            if (entries.has(name)) continue
            entries.set(name, value)
            starts.set(name, from.get(name) ?? line)
          }
        }
        continue
      }
      const earlier = written.get(name)
      if (earlier) refuse(`The key "${name}" is also on line ${earlier}. Keep one of the two.`, key)
      written.set(name, line)
      starts.set(name, line)
      entries.set(name, read(value, [...path, name], alias))
    }
    const map = Object.fromEntries(entries)
    lines.set(map, starts)
    return map
  }

  const value = read(contents, [])
  const lineOf = (path: Path): number | undefined => {
    let [at, line]: [unknown, number | undefined] = [value, undefined]
    for (const key of path) {
      const next = lines.get(at as object)?.get(key)
      if (next === undefined) break
      ;[at, line] = [(at as Record<string, unknown>)[key], next]
    }
    return line
  }
  return { value, lineOf }
}
