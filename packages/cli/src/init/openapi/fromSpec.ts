/**
 * A project from an OpenAPI spec: the GET operations that return lists.
 *
 * A spec is a stranger's text, and a project can read variables and files. So whatever comes from the
 * spec is percent-encoded in a URL, held to a plain pattern in a name or a path, or else a comment.
 */
import { isSecretName } from "pagepace/internal"
import { findChanged } from "../../inspect/changedField.js"
import type { DraftList, DraftSource, Keys, LeftOut } from "../draft.js"
import { describeKey, findKey, isPlainPath } from "../fields.js"
import { Names, nameForHost, namesForPath, slugOf } from "../names.js"
import { type Credential, credentialOf } from "./credential.js"
import { fillPath, type Parent, patternOf } from "./family.js"
import { type Listing, listingOf } from "./listing.js"
import { operationsOf } from "./operations.js"
import { type Chosen, queryOf } from "./query.js"
import { basesOf, UNKNOWN_HOST } from "./server.js"
import { exampleOf } from "./shapes.js"
import { asNode, asText, type Spec } from "./spec.js"

/** What the user has said beside the spec. */
export interface Wishes {
  readonly baseUrl: string | undefined
  /** Only the paths that start with one of these. */
  readonly paths: ReadonlyArray<string> | undefined
  readonly chosen: Chosen
  /** Of the source. With a header or OAuth among them, the spec's own credential is not added. */
  readonly keys: Keys
  /** The names of the headers among them. */
  readonly headerNames: ReadonlyArray<string>
}

/** The reader of a project refuses a file over 1 MB. */
const MOST_BYTES = 600_000

/** About what a list's indents and key names add to its values. */
const BYTES_PER_LIST = 100

type Adopter = Parent & { readonly children: Array<DraftList> }

/** Gathers the lists, each after the one above it. */
class Lists {
  readonly top: Array<DraftList> = []
  readonly leftOut: Array<LeftOut> = []
  readonly #parents = new Map<string, Adopter>()
  readonly #names = new Names()
  #bytes = 0

  constructor(
    private readonly spec: Spec,
    private readonly chosen: Chosen,
    /** The names that some path has. Their values are not meant for another list's optional filter. */
    private readonly inPaths: ReadonlySet<string>,
    private readonly supplied: ReadonlySet<string>
  ) {}

  /** Gives the reason if the list cannot be added. */
  add(listing: Listing): string | undefined {
    const { spec, chosen, supplied } = this
    const { item, items } = listing
    if (listing.isDeprecated) return "it is deprecated"
    if (item.type !== "object" && item.type !== "") return "its items are not objects"
    if (items !== undefined && !isPlainPath(items)) return "its items have an unusual path"
    if (this.#bytes > MOST_BYTES) return "the file is full. Choose some paths with --path"

    const { path, parent, missing } = fillPath(listing, this.#parents, chosen)
    if (parent && /\}\/?$/.test(listing.path)) return "it gives one item of another list"
    const parameters = listing.parameters.filter(
      ({ name, isRequired }) => isRequired || !(chosen.has(name) && this.inPaths.has(name))
    )
    const example = [exampleOf(spec, item)]
    const changed = parent ? undefined : findChanged(example)?.path
    const query = queryOf(
      { ...listing, parameters },
      { chosen, supplied, mayFilter: changed !== undefined }
    )
    const needed = [...missing, ...query.missing]
    if (needed.length > 0) return `it needs ${needed.map((name) => `--param ${name}=…`).join(" ")}`

    const names = namesForPath(listing.path)
    const fields = [...item.properties.keys()]
    const found = findKey(example, names[0] ?? "")
    if (!parent && !found && fields.length > 0)
      return "no field is named like an id, so it needs a key"
    const { key, notes } = describeKey(parent ? undefined : found)
    const isBlind = !parent && fields.length === 0
    const url =
      path +
      (query.pairs.length > 0 ? `${path.includes("?") ? "&" : "?"}${query.pairs.join("&")}` : "")
    const list = {
      // A child of the same name as a field would replace it.
      name: this.#names.take(names, parent?.fields),
      keys: {
        url,
        headers: query.headers,
        items,
        key,
        changed: query.isFiltered ? changed : undefined
      },
      notes: isBlind
        ? ["The spec does not describe its items. If they have no id, give a key."]
        : notes,
      children: [] as Array<DraftList>
    }
    ;(parent?.children ?? this.top).push(list)
    this.#bytes += Buffer.byteLength(JSON.stringify(list)) + BYTES_PER_LIST
    const word = parent ? list.name : "item"
    const adopter = {
      path,
      word,
      fields,
      key: isBlind ? "id" : found?.path,
      children: list.children
    }
    if (!path.includes("?")) this.#parents.set(patternOf(listing.path), adopter)
    return undefined
  }
}

const commonest = (texts: ReadonlyArray<string>): string | undefined => {
  const counts = new Map<string, number>()
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0]
}

const depthOf = ({ path }: Listing): number => patternOf(path).split("/").length

const NO_CREDENTIAL: Credential = { names: [], notes: [] }

/** `hideInUrl` is for a base URL that comes from the spec's own address. */
export const fromSpec = (
  spec: Spec,
  wishes: Wishes,
  hideInUrl: (url: string) => string
): DraftSource => {
  const { baseUrl, paths, chosen, keys, headerNames } = wishes
  const listings = operationsOf(spec)
    .filter(({ path }) => paths?.some((start) => path.startsWith(start)) ?? true)
    .flatMap((operation) => listingOf(spec, operation) ?? [])
    .sort((a, b) => depthOf(a) - depthOf(b))
  const bases = new Map(listings.map((listing) => [listing, basesOf(spec, listing, chosen)]))
  const named = commonest([...bases.values()].map(([best = ""]) => best)) ?? UNKNOWN_HOST
  const base = baseUrl ?? hideInUrl(named)

  const isSignedIn = "oauth-url" in keys || headerNames.some(isSecretName)
  const usable = listings.filter((listing) => bases.get(listing)?.includes(named))
  const credential = isSignedIn ? NO_CREDENTIAL : credentialOf(spec, usable, base)
  const supplied = [...credential.names, ...headerNames].map((name) => name.toLowerCase())
  const inPaths = listings.flatMap(({ path }) => path.match(/(?<=\{)[^{}]+/g) ?? [])
  const lists = new Lists(spec, chosen, new Set(inPaths), new Set(supplied))
  for (const listing of listings) {
    const isHere = bases.get(listing)?.includes(named)
    const reason = isHere ? lists.add(listing) : "it is on another server"
    if (reason) lists.leftOut.push({ url: listing.path, reason })
  }

  const { query = [], headers = {} } = credential
  const title = asText(asNode(spec.root.info).title)
  const others = baseUrl
    ? []
    : (bases.get(usable[0] as Listing) ?? []).filter((one) => one !== named)
  return {
    name: new Names().take([
      slugOf(title.toLowerCase()).split("_").slice(0, 2).join("_"),
      nameForHost(base)
    ]),
    keys: {
      url: query.length > 0 ? `${base}${base.includes("?") ? "&" : "?"}${query.join("&")}` : base,
      ...credential.keys,
      ...keys,
      headers: withHeaders(keys.headers, headers)
    },
    notes: [
      ...(title ? [title] : []),
      ...(base.startsWith(UNKNOWN_HOST)
        ? ["API_URL is the server, such as https://api.example.com."]
        : []),
      ...(others.length > 0
        ? [`The spec also names ${others.slice(0, 5).map(hideInUrl).join(", ")}`]
        : []),
      ...credential.notes
    ],
    lists: lists.top,
    leftOut: lists.leftOut
  }
}

/** The user's headers are a map or lines. */
const withHeaders = (given: unknown, added: Readonly<Record<string, string>>): unknown => {
  const entries = Object.entries(added)
  if (entries.length === 0) return given
  return Array.isArray(given)
    ? [...given, ...entries.map((pair) => pair.join(": "))]
    : { ...asNode(given), ...added }
}
