/** The format of a checkpoint's state. Version 1 must stay readable. */
import * as Either from "effect/Either"
import { CheckpointError, type Progress, progress } from "../../Checkpoint.js"
import { parseJson, stringifyJson } from "../../text/json.js"
import { isSecretName } from "../../text/redact.js"
import { isCredential } from "../detect/vocabulary.js"
import { hash } from "../hash.js"
import { isObject } from "../path.js"
import { withoutQuery } from "../query.js"
import type { Options } from "../resource.js"
import { argumentsOf, hasBody } from "../template.js"
import type { Rules, Walk } from "../walk/state.js"
import type { SealedLink } from "./sealedLink.js"

const VERSION = 1

/** Where a job goes on. */
export interface Position {
  /** `undefined` before the first page is done. Its next step lacks the `url`, which is `link`. */
  readonly walk: Walk | undefined
  readonly link: SealedLink | undefined
  /** Items at the start of the next page that have been delivered. */
  readonly skip: number
  /** Items set aside so far. */
  readonly invalid: number
}

/** What a checkpoint says. */
export interface State extends Progress {
  readonly position: Position
}

/** `sort_key` is no credential, and a different one is a different request. */
const mayRotate = (name: string) =>
  isCredential(name) &&
  !/^(?!api|app|access|auth|private|consumer|subscription).+key/i.test(name.replace(/^\W+/, ""))

/**
 * A digest of all that decides which items a job gives. Credentials are left out, so that a job
 * can go on with a new token.
 */
export const fingerprintOf = (
  options: Options<never>,
  rules: Rules,
  variables: unknown
): string => {
  const { template, strategy } = rules
  const { method, url, headers } = template.request
  const { dedupe, maxItems, maxPages } = options
  return hash(
    stringifyJson([
      method,
      withoutQuery(url).replace(/\/\/[^/]*@/, "//"),
      argumentsOf(template)
        .filter(({ key }) => !mayRotate(key))
        .map(({ name, value }) => [name, value]),
      hasBody(template) ? null : template.text,
      Object.entries(headers)
        .filter(([name]) => !isSecretName(name) && name !== "content-length")
        .sort(),
      variables,
      Object.entries(strategy)
        .filter(([, value]) => value !== undefined && typeof value !== "function")
        .sort(),
      rules.items,
      rules.shard && [rules.shard.index, rules.shard.count],
      typeof dedupe === "function" ? "function" : dedupe,
      [maxItems, maxPages]
    ])
  )
}

const checksum = ({ items, pages, finished }: Progress, position: string) =>
  hash(`${items} ${pages} ${finished} ${position}`)

/** The state as JSON data. The position is text, as a cursor may hold a 64-bit integer. */
export const encodeState = ({ position, ...done }: State, request: string): unknown => {
  const text = stringifyJson(position)
  return { version: VERSION, request, ...done, position: text, checksum: checksum(done, text) }
}

/** The refusal of a checkpoint. */
export const refusalOf = (name: string, reason: keyof typeof PROBLEMS): CheckpointError =>
  new CheckpointError({ reason, message: `The checkpoint "${name}" ${PROBLEMS[reason]}` })

const PROBLEMS = {
  Damaged: "is damaged. Delete it to start afresh.",
  NewerVersion: "was written by a newer pagepace. Upgrade, or delete it to start afresh.",
  DifferentRequest:
    "belongs to a different request: the URL, body, paging options or maximums differ. Repeat the original request, or delete it to start afresh."
}

/** Reads a saved state, if it is sound and belongs to this request. */
export const decodeState = (
  saved: unknown,
  request: string,
  name: string
): Either.Either<State, CheckpointError> => {
  const { version, position, ...rest } = isObject(saved) ? saved : ({} as Record<string, unknown>)
  if (typeof version === "number" && version > VERSION) {
    return Either.left(refusalOf(name, "NewerVersion"))
  }
  const done = progress(saved)
  if (
    version !== VERSION ||
    !done ||
    typeof position !== "string" ||
    rest.checksum !== checksum(done, position)
  ) {
    return Either.left(refusalOf(name, "Damaged"))
  }
  return rest.request === request
    ? Either.right({ ...done, position: parseJson(position) as Position })
    : Either.left(refusalOf(name, "DifferentRequest"))
}
