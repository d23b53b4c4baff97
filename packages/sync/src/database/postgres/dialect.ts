/** Postgres's SQL and types. A column has the type of its values, and is jsonb if they have several. */
import type { Cell, Dialect } from "../database.js"
import { isPlainText, textOf } from "../values.js"
import type { Alphabet } from "./alphabet.js"

const BEYOND_NUMERIC = /\de[+-]?\d{5}|(?<!\d)\d{6000}/i
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi
/** A surrogate pair is one escape. */
const ESCAPE = /\\(?:ud[89ab]..\\ud[c-f]..|u....|.)/gi

/** Some encodings refuse an escape for a letter that they take as it is. */
const unescaped = (spelt: string): string => {
  if (spelt[1] !== "u") return spelt
  const letter: string = JSON.parse(`"${spelt}"`)
  return isPlainText(letter) ? JSON.stringify(letter).slice(1, -1) : `\\${spelt}`
}

const quotedIfHuge = (token: string): string =>
  token[0] !== '"' && BEYOND_NUMERIC.test(token) ? `"${token}"` : token

/** The same structure, in which a character or a number that jsonb refuses is text that spells it. */
const forJsonb = (json: string): string => {
  const plain = json.includes("\\u") ? json.replace(ESCAPE, unescaped) : json
  return BEYOND_NUMERIC.test(plain) ? plain.replace(STRING_OR_NUMBER, quotedIfHuge) : plain
}

const typeOf = (json: string): string => {
  if (json[0] === '"') return "text"
  if (json === "true" || json === "false") return "boolean"
  return json[0] === "[" || json[0] === "{" || BEYOND_NUMERIC.test(json) ? "jsonb" : "numeric"
}

/** A row must fit a page of 8 KB. A long value is moved out, and leaves a pointer. */
const ROW_BYTES = 7600
const POINTER_BYTES = 28

const cellsThatFit = (cells: ReadonlyArray<Cell>, types: ReadonlyArray<string>): number => {
  if (cells.length * POINTER_BYTES <= ROW_BYTES) return cells.length
  let room = ROW_BYTES
  const first = cells.findIndex((cell, at) => {
    if (cell === null) return false
    const headerBytes = types[at] === "jsonb" ? 20 : 4
    room -= Math.min(POINTER_BYTES, Buffer.byteLength(String(cell)) + headerBytes)
    return room < 0
  })
  return first < 0 ? cells.length : first
}

const SYSTEM_COLUMN = /^(tableoid|ctid|[xc]m(in|ax))$/
const LONGEST_NAME_BYTES = 63

const SELECT_LIST = "select value from json_array_elements_text($1)"
const FROM_ARRAYS = "from unnest($1::text[]"

/** JSON spells an array of texts as Postgres does, but for its brackets and control characters. */
const arrayOf = (texts: ReadonlyArray<string | null>): string => {
  const elements = JSON.stringify(texts).slice(1, -1)
  const plain = (spelt: string): string =>
    /^\\["\\]/.test(spelt) ? spelt : JSON.parse(`"${spelt}"`)
  return `{${/\\[^"\\]/.test(elements) ? elements.replace(ESCAPE, plain) : elements}}`
}

/** One array for each column. To parse and plan a parameter for each cell costs more than the insert. */
const values: Dialect["values"] = (types, rows) => {
  const arrays = types.map((_, at) => arrayOf(rows.map((row) => row[at]?.toString() ?? null)))
  const more = types.slice(1).map((_, at) => `, $${at + 2}::text[]`)
  const casts = types.map((type, at) => `c${at}::${type}`)
  const names = types.map((_, at) => `c${at}`)
  return [`select ${casts} ${FROM_ARRAYS}${more.join("")}) as given (${names})`, arrays]
}

/** Whether the server takes a level of escapes off this parameter of a statement. */
export const isEscaped = (sql: string, at: number): boolean =>
  sql.includes(FROM_ARRAYS) || (at === 0 && sql.includes(SELECT_LIST))

/** The dialect of a database that has this alphabet. */
export const dialectFor = (alphabet: Alphabet): Dialect => ({
  selectColumns: `select attname, format_type(atttypid, -1) from pg_attribute
    where attrelid = to_regclass(quote_ident($2) || '.' || quote_ident($1))
    and attnum > 0 and not attisdropped order by attnum`,
  selectList: SELECT_LIST,
  values,
  cellsAStatement: 30_000,
  fold: (name) => name,
  refusesName: (name) =>
    SYSTEM_COLUMN.test(name) ||
    Buffer.byteLength(name) > LONGEST_NAME_BYTES ||
    alphabet.toText(name) !== name,
  firstType: "text",
  types: {
    text: "text",
    integer: "bigint",
    number: "numeric",
    boolean: "boolean",
    timestamp: "timestamptz",
    date: "date",
    json: "jsonb"
  },
  typeOf,
  toCell: (json, type) => {
    if (type === "jsonb") return alphabet.toJson(forJsonb(json))
    return json[0] === '"' ? textOf(json) : json
  },
  cellsThatFit
})
