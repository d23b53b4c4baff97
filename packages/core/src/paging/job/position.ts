/** A list's position on its way to a checkpoint and back: with no secret, and with its prints as keys. */
import * as Effect from "effect/Effect"
import type { CheckpointError } from "../../Checkpoint.js"
import { ApiClient } from "../../client/client.js"
import { namedSecrets } from "../../client/request/identity.js"
import { refusalOf } from "../../source/refusal.js"
import { type Fetching, keysUnder, type Place, type Start } from "../../source/source.js"
import { NO_SECRETS } from "../../text/redact.js"
import { resumed } from "../audit/emptyPages.js"
import { begin } from "../audit/first/opening.js"
import { Seen } from "../audit/seen.js"
import { FIRST_STEP, mapMoves, type Rules, type Walk } from "../audit/state.js"
import { IncompleteError } from "../errors.js"
import type { Reply } from "../read/reply.js"
import type { Verdict } from "../verdict.js"
import { type Fetch, toReply } from "./fetch.js"
import { type Keyring, needsServer, type SealedLink, seal, unseal } from "./sealedLink.js"

/** Where a list goes on. */
export interface ListPosition {
  /** `undefined` before the first page is done, and after the last. Saved, its links are sealed. */
  readonly walk: Walk | undefined
  /** Items at the start of the next page that have been delivered. */
  readonly skip: number
  /** Items set aside so far. */
  readonly invalid: number
  /** That of a list that has ended. */
  readonly verdict?: Verdict | undefined
}

/** What a list begins with. */
export interface Restored {
  readonly position: ListPosition
  readonly seen: Seen
  /** `reply` is the last one, whose secrets the place must not hold. */
  readonly placeOf: (
    position: ListPosition,
    prints: Int32Array | undefined,
    reply: Reply | undefined
  ) => Place<ListPosition>
  /** For a resumed list: refuses the checkpoint if another server answers. */
  readonly confirm?: (url: string) => CheckpointError | undefined
}

const PRINTS_KEY = "%"

/** Arguments that a call can surely take. */
const CHARS_AT_ONCE = 8192

/** A page's prints as one key, in little-endian base64. */
export const encodePrints = (prints: Int32Array): string => {
  const view = new DataView(new ArrayBuffer(prints.byteLength))
  for (let at = 0; at < prints.length; at++) view.setInt32(at * 4, prints[at] ?? 0, true)
  const bytes = new Uint8Array(view.buffer)
  let text = ""
  for (let at = 0; at < bytes.length; at += CHARS_AT_ONCE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHARS_AT_ONCE))
  }
  return PRINTS_KEY + btoa(text)
}

const decodePrints = (base64: string): Int32Array => {
  const view = new DataView(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)).buffer)
  return Int32Array.from({ length: view.byteLength >> 2 }, (_, at) => view.getInt32(at * 4, true))
}

/** The walk with each of its links converted, to or from the sealed form. */
const mapLinks = <From, To>(walk: Walk, convert: (link: From) => To): Walk =>
  mapMoves(walk, (move) =>
    move.change.url === undefined
      ? move
      : { ...move, change: { ...move.change, url: convert(move.change.url as From) } }
  )

const lostPlace = ({ next, received, tally }: Walk, { template }: Rules): IncompleteError =>
  new IncompleteError({
    reason: "Expired",
    page: next?.number ?? 1,
    url: template.absolute?.origin ?? "",
    problem: "may have been handed out already, as the server holds the place in this list",
    received,
    expected: tally.totalItems
  })

/** Takes up what an earlier run left in the checkpoint of this name, if anything. */
export const restore = (
  { saved, saving }: Start<ListPosition>,
  name: string,
  rules: Rules,
  fetch: Fetch
): Fetching<Restored> =>
  Effect.gen(function* () {
    const declared = saving ? yield* namedSecrets(yield* ApiClient) : NO_SECRETS
    let keyring: Keyring = { userUrl: rules.template.request.url, firstLink: undefined, declared }
    const placeOf: Restored["placeOf"] = ({ walk, ...rest }, prints, reply) => {
      keyring = { ...keyring, firstLink: keyring.firstLink ?? walk?.next?.change.url }
      const sealed = (link: string) => seal(link, keyring, reply?.secrets() ?? NO_SECRETS)
      const position = { ...rest, walk: walk && mapLinks(walk, sealed) }
      return { position, keys: prints ? [encodePrints(prints)] : [] }
    }
    const seen = new Seen()
    const { position = { walk: undefined, skip: 0, invalid: 0 }, keys } = saved ?? {}
    for (const prints of keysUnder(PRINTS_KEY, keys)) seen.add(decodePrints(prints))
    if (position.walk === undefined) return { position, seen, placeOf }
    if (position.walk.next?.isHeld) return yield* lostPlace(position.walk, rules)

    const links: Array<SealedLink> = []
    mapLinks(position.walk, (link: SealedLink) => links.push(link))
    const first = links.some(needsServer)
      ? yield* Effect.flatMap(fetch(FIRST_STEP), (response) => toReply(response, rules.items))
      : undefined
    // A credential that an earlier run kept is a cursor, so none is taken for standing now.
    const firstLink =
      (first && begin(first, rules, { tries: Infinity, seen }).walk?.next?.change.url) ??
      (links.length > 0 ? "" : undefined)
    keyring = { ...keyring, firstLink }
    const walk = mapLinks(resumed(position.walk), (link: SealedLink) => unseal(link, keyring))
    const origin = links.length === 0 ? walk.plan.origin : undefined
    const confirm = (url: string): CheckpointError | undefined =>
      !origin || url.startsWith(`${origin}/`) ? undefined : refusalOf(name, "DifferentRequest")
    return { position: { ...position, walk }, seen, placeOf, confirm }
  })
