/**
 * Takes fields out of an item's text, or puts their hashes in their place. The rest stays as it was
 * sent. A path leads through arrays by itself, so `lines.sku` and `lines[].sku` are the same.
 */
import { hmac } from "@noble/hashes/hmac"
import { sha256 } from "@noble/hashes/sha2"
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils"
import * as Redacted from "effect/Redacted"
import { ConfigurationError } from "../ConfigurationError.js"
import * as JsonText from "../JsonText.js"
import { EACH, EACH_VALUE, type Keys, parsePath } from "../paging/path.js"

/** The fields that must not be written as they came. */
export interface PrivacyOptions {
  /** Paths of fields to leave out of each item. That of a child starts with the child's name. */
  readonly exclude?: string | ReadonlyArray<string> | undefined
  /** Paths of fields to replace by the hex HMAC-SHA-256 of their text, so that they still join. */
  readonly hash?: string | ReadonlyArray<string> | undefined
  /** The secret key of those hashes. */
  readonly hashKey?: string | Redacted.Redacted | undefined
}

/** What is left of a path, and what to do at its end. */
interface Rule {
  readonly keys: Keys
  readonly action: "exclude" | "hash"
}

/** The rules inside an object's field. A name may hold dots, and so stand for several keys. */
const inField = (rules: ReadonlyArray<Rule>, name: string): Array<Rule> =>
  rules.flatMap(({ keys, action }) => {
    // One object may stand where others have a list of them, as in XML.
    const own = keys[0] === EACH ? keys.slice(1) : keys
    const length = name.includes(".") && own[0] !== name ? name.split(".").length : 1
    const fits = own[0] === EACH_VALUE || own.slice(0, length).join(".") === name
    return fits ? { keys: own.slice(own[0] === EACH_VALUE ? 1 : length), action } : []
  })

/** The rules inside an array's element, which has a place from the start and one from the end. */
const inElement = (rules: ReadonlyArray<Rule>, places: ReadonlyArray<number>): Array<Rule> =>
  rules.flatMap((rule) => {
    const [key = "", ...keys] = rule.keys
    if (key === EACH || key === EACH_VALUE || places.includes(Number(key))) return { ...rule, keys }
    return /^-?\d+$/.test(key) ? [] : rule
  })

const REST_NOT_SHOWN = "… (the rest may hold a private field)"

/** The private fields of one kind of item. */
export class PrivateFields {
  private constructor(
    private readonly rules: ReadonlyArray<Rule>,
    /** The hash of a text. */
    readonly hashOf: (text: string) => string
  ) {}

  /** Gives `undefined` if no field is private. Throws a `ConfigurationError`. */
  static of(options: PrivacyOptions): PrivateFields | undefined {
    const rules = (["exclude", "hash"] as const).flatMap((action) =>
      [options[action] ?? []].flat().map((path): Rule => {
        const keys = typeof path === "string" ? parsePath(path) : []
        if (keys.length > 0) return { keys, action }
        throw new ConfigurationError({ option: action, problem: "give a path, such as user.mail." })
      })
    )
    const { hashKey = "" } = options
    const key = typeof hashKey === "string" ? hashKey : Redacted.value(hashKey)
    if (key === "" && rules.some(({ action }) => action === "hash")) {
      const problem =
        "it needs a secret `hashKey` (--hash-key), or anyone could test a guess against a hash."
      throw new ConfigurationError({ option: "hash", problem })
    }
    if (rules.length === 0) return undefined
    const keyed = hmac.create(sha256, utf8ToBytes(key))
    const hashOf = (text: string) => bytesToHex(keyed.clone().update(utf8ToBytes(text)).digest())
    return new PrivateFields(rules, hashOf)
  }

  /** Those of the items that stand in this field, alone or as a list. */
  under(name: string): PrivateFields {
    const rules = inField(this.rules, name).map((rule) =>
      rule.keys[0] === EACH ? { ...rule, keys: rule.keys.slice(1) } : rule
    )
    return new PrivateFields(rules, this.hashOf)
  }

  /** What becomes of the value at a path, or of one that holds it. */
  actionAt(path: string): Rule["action"] | undefined {
    let { rules } = this
    for (const key of parsePath(path)) {
      rules = /^-?\d+$/.test(key) ? inElement(rules, [Number(key)]) : inField(rules, key)
      const action = actionAmong(rules)
      if (action) return action
    }
    return undefined
  }

  /** The item without its private values. */
  hideIn(json: string): string {
    return this.#hide(json, this.rules) ?? "null"
  }

  /** A message that quotes a server, cut where a private field's name stands as JSON, XML or CSV has it. */
  hideInMessage(text: string): string {
    const names = this.rules.map(({ keys }) =>
      keys.findLast((key) => !/^(\[\]|\*|-?\d+)$/.test(key))
    )
    const patterns = names.map((name = "") => name.replace(/^@/, "").replace(/\W/g, "\\$&"))
    const at = text.search(`["<,;](${patterns.join("|")})\\\\?["> ,;]| (${patterns.join("|")})="`)
    return at < 0 ? text : text.slice(0, at) + REST_NOT_SHOWN
  }

  /** Does that to the texts from which an error makes its message. */
  hideInError(error: unknown): void {
    for (const field of ["body", "problem", "detail", "message", "stack"]) {
      const text = (error as Record<string, unknown> | undefined)?.[field]
      const value = typeof text === "string" ? this.hideInMessage(text) : text
      if (value !== text) Object.defineProperty(error, field, { value, configurable: true })
    }
  }

  #hide(json: string, rules: ReadonlyArray<Rule>): string | undefined {
    if (rules.length === 0) return json
    const action = actionAmong(rules)
    if (action === "exclude") return undefined
    if (action === "hash") {
      return json === "null" ? json : `"${this.hashOf(json[0] === '"' ? JSON.parse(json) : json)}"`
    }
    const elements = JsonText.elements(json)?.flatMap(
      (element, at, all) => this.#hide(element, inElement(rules, [at, at - all.length])) ?? []
    )
    if (elements) return `[${elements}]`
    const fields = JsonText.fields(json)
    if (fields === undefined) return json
    const members = [...fields].flatMap(([name, value]) => {
      const hidden = this.#hide(value, inField(rules, name))
      return hidden === undefined ? [] : `${JSON.stringify(name)}:${hidden}`
    })
    return `{${members}}`
  }
}

const actionAmong = (rules: ReadonlyArray<Rule>): Rule["action"] | undefined => {
  const ended = rules.filter(({ keys }) => keys.length === 0).map(({ action }) => action)
  return ended.includes("exclude") ? "exclude" : ended[0]
}
