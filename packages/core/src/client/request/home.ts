/**
 * Keeps credentials with one origin, where options are laid over one or several clients.
 *
 * A client's own credentials go to its home. Those of `withOptions` belong to no client, and the
 * effect inside may use several. So they are claimed, once for each run, by the first client that
 * has a use for them.
 */
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import { isSecretName } from "../../text/secretNames.js"
import type { Options } from "../options.js"
import type { Overrides } from "../overrides.js"
import { hasCredentials, homeOf, refine, type Settings } from "../settings.js"
import { isPublicHeader } from "./headers.js"
import { knownClients } from "./identity.js"
import { resolveUrl } from "./url.js"

/** Whether the options hold anything that only one origin may see. */
export const holdsCredentials = ({ auth, cookies, headers = {} }: Options): boolean =>
  auth !== undefined || cookies !== undefined || !Object.keys(headers).every(isPublicHeader)

/** The options that any origin may see. */
export const withoutCredentials = (options: Overrides): Overrides => ({
  ...options,
  auth: undefined,
  cookies: undefined,
  headers: Object.fromEntries(
    Object.entries(options.headers ?? {}).filter(([name]) => isPublicHeader(name))
  )
})

/** A request's settings, and the origin for which some credentials were kept from it. */
export interface Resolved {
  readonly settings: Settings
  readonly keptFor?: string | undefined
}

const warn = (settings: Settings, warning: string): Settings => ({
  ...settings,
  warnings: [...settings.warnings, warning]
})

/** Like `refine`, with a warning if a new `baseUrl` takes credentials along to another origin. */
const overlay = (settings: Settings, options: Overrides): Settings => {
  const refined = refine(settings, options)
  const [from, to] = [homeOf(settings), homeOf(refined)]
  const isMeant = options.auth !== undefined || options.homeOrigin !== undefined
  if (from === undefined || from === to || isMeant) return refined
  const kept = Object.entries(settings.headers).filter(
    ([name, value]) => isSecretName(name) && refined.headers[name] === value
  )
  if (!hasCredentials({ ...settings, headers: Object.fromEntries(kept) })) return refined
  return warn(
    refined,
    `A new baseUrl takes the credentials for ${from} along to ${to}. Beside baseUrl, give auth of its own, or homeOrigin: "${from}" to keep them back, or "${to}" if they are meant for it.`
  )
}

const overlaid = new WeakMap<ReadonlyArray<Overrides>, { own: Settings; all: Settings }>()

/** The pages of a list share their overrides, so those that cannot change are laid over only once. */
const overlayAll = (own: Settings, overrides: ReadonlyArray<Overrides>): Settings => {
  const known = overlaid.get(overrides)
  if (known?.own === own) return known.all
  const all = overrides.reduce(overlay, own)
  if (overrides.every(Object.isFrozen)) overlaid.set(overrides, { own, all })
  return all
}

const settingsOf = (client: object | undefined): Settings | undefined => {
  const known = client && knownClients.get(client)
  return known?.derived.reduce(refine, known.own)
}

/**
 * Whether a client leaves unclaimed credentials to the program's `ApiClient`. It does if it has
 * named its own `homeOrigin`, or if it is signed in already while that one is not.
 */
const leavesThemTo = (main: Settings, own: Settings, withoutThem: Settings): boolean =>
  homeOf(main) !== homeOf(withoutThem) &&
  ((own.homeOrigin !== undefined && own.homeOrigin !== main.homeOrigin) ||
    (hasCredentials(withoutThem) && !hasCredentials(main)))

/** A `homeOrigin` beside credentials speaks of those, and does not move another client's home. */
const withoutClaimed = (options: Overrides): Overrides =>
  options.claim ? { ...withoutCredentials(options), homeOrigin: undefined } : options

/**
 * Lays the overrides over a client's settings, for one request. `ambient` gives the `ApiClient` in
 * context. Throws a `ConfigurationError` or an `InvalidRequestError`.
 */
export const resolveSettings = (
  own: Settings,
  overrides: ReadonlyArray<Overrides>,
  request: HttpClientRequest,
  ambient: () => object | undefined
): Resolved => {
  const all = overlayAll(own, overrides)
  if (all.claim === undefined) return { settings: all }

  const unclaimed = overrides.map(withoutClaimed)
  const target = resolveUrl(request, all).origin
  const home = homeOf(unclaimed.reduce(refine, own))
  const claimant = ({ claim, homeOrigin, baseUrl }: Overrides, at: number): string | undefined => {
    if (homeOrigin !== undefined) return homeOf(refine(own, { homeOrigin }))
    const main = baseUrl ? undefined : settingsOf(claim?.client ?? ambient())
    const others = [...unclaimed.slice(0, at + 1), ...overrides.slice(at + 1)]
    return main && leavesThemTo(main, own, others.reduce(refine, own))
      ? homeOf(main)
      : (home ?? target)
  }

  let keptFor: string | undefined
  let isGuessed = false
  const allowed = overrides.map((options, index) => {
    const { claim, homeOrigin } = options
    if (claim === undefined) return options
    claim.origin ??= claimant(options, index)
    if (claim.origin !== undefined && [target, home].includes(claim.origin)) return options
    keptFor = claim.origin ?? "the program's ApiClient"
    isGuessed ||= homeOrigin === undefined
    return { ...unclaimed[index], homeOrigin: home ?? homeOrigin }
  })
  const settings = allowed.reduce(overlay, own)
  if (!isGuessed) return { settings, keptFor }
  const warning = `The credentials given to withOptions go to ${keptFor} only, and not to ${target}. Name their origin with homeOrigin beside them.`
  return { settings: warn(settings, warning), keptFor }
}
