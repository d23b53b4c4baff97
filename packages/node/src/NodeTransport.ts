/**
 * An `HttpClient` on undici, with keep-alive, decompression, proxies and private CAs.
 */
import "./transport/requireInBundles.js"
import { setMaxListeners } from "node:events"
import { readFileSync } from "node:fs"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { ConfigurationError, Durations, Transport } from "pagepace"
import type { Dispatcher } from "undici"
import Agent from "undici/lib/dispatcher/agent.js"
import { unlessOverridden } from "./overrides.js"
import { UndiciExchange } from "./transport/exchange.js"
import { exemptions, proxyFor } from "./transport/proxies.js"

/** Options for `layer`. Timeouts belong to `ApiClient`. */
export interface Options {
  /** The most connections to one origin. Default: one for each request in flight. */
  readonly connections?: number | undefined
  /** How long an idle connection stays open, or `false` for none. Default 4 seconds, or the server's hint. */
  readonly keepAlive?: Duration.DurationInput | false | undefined
  /** A proxy's URL, or `false` for none. Default: `HTTPS_PROXY` or `HTTP_PROXY`, else `ALL_PROXY`. */
  readonly proxy?: string | Redacted.Redacted<string> | false | undefined
  /** Hosts and networks to reach directly, separated by commas. Default: `NO_PROXY`. */
  readonly noProxy?: string | undefined
  /** PEM certificates to trust besides Node's bundled ones and `NODE_EXTRA_CA_CERTS`. */
  readonly ca?: string | ReadonlyArray<string> | undefined
}

/** The transport. Its connections close with the layer. */
export const layer = (
  options: Options = {}
): Layer.Layer<HttpClient.HttpClient, ConfigurationError> =>
  unlessOverridden(HttpClient.HttpClient, onUndici(options))

const onUndici = (options: Options): Layer.Layer<HttpClient.HttpClient, ConfigurationError> =>
  Layer.scoped(
    HttpClient.HttpClient,
    Effect.gen(function* () {
      // Destroying a dispatcher leaves a socket that is still connecting. This signal does not.
      const sockets = new AbortController()
      setMaxListeners(0, sockets.signal)
      const { direct, http, https } = yield* Effect.acquireRelease(
        makeDispatchers(options, sockets.signal),
        (made) =>
          Effect.promise(() =>
            Promise.all(Object.values(made).map((one) => one?.destroy())).finally(() =>
              sockets.abort()
            )
          )
      )
      const isExempt = exemptions(options.noProxy)
      const mayQueue = options.connections !== undefined
      return Transport.toHttpClient((call) => {
        const proxy = call.url.protocol === "https:" ? https : http
        return new UndiciExchange(proxy && !isExempt(call.url) ? proxy : direct, call, mayQueue)
      })
    })
  )

const invalid = (option: string, problem: string) =>
  Effect.fail(new ConfigurationError({ option, problem }))

/** One for no proxy, and one for each scheme that has a proxy. */
interface Dispatchers {
  readonly direct: Dispatcher
  readonly http?: Dispatcher | undefined
  readonly https?: Dispatcher | undefined
}

/** As much as curl takes. Node's 16 KiB is less than some servers' cookies and policies. */
const MAX_HEADER_BYTES = 300 * 1024

const makeDispatchers = (
  options: Options,
  signal: AbortSignal
): Effect.Effect<Dispatchers, ConfigurationError> =>
  Effect.gen(function* () {
    const settings = {
      ...(yield* poolSize(options)),
      ...(yield* keepAlive(options)),
      // Each exchange keeps its own time. This only clears away a connection that nobody waits for.
      connect: { ...(yield* trust(options)), signal, timeout: 120_000 },
      headersTimeout: 0,
      bodyTimeout: 0,
      maxHeaderSize: MAX_HEADER_BYTES
    }
    const given = Redacted.isRedacted(options.proxy) ? Redacted.value(options.proxy) : options.proxy
    const proxies = yield* Effect.try({
      try: () => [proxyFor("http", given), proxyFor("https", given)],
      catch: (error) => error as ConfigurationError
    })
    const direct = new Agent(settings)
    if (!proxies.some(Boolean)) return { direct }

    const { proxyAgent } = yield* Effect.promise(() => import("./transport/proxyAgent.js"))
    const [http, https] = proxies.map((url) => (url ? proxyAgent(url, settings) : undefined))
    return { direct, http, https }
  })

const poolSize = ({ connections }: Options) => {
  if (connections === undefined) return Effect.succeed({})
  return Number.isInteger(connections) && connections > 0
    ? Effect.succeed({ connections })
    : invalid("connections", `${connections} is out of range. Give a whole number, 1 or more.`)
}

const keepAlive = ({ keepAlive }: Options) => {
  if (keepAlive === undefined) return Effect.succeed({})
  if (keepAlive === false) return Effect.succeed({ pipelining: 0 })
  const ms = Durations.toMillis(keepAlive) ?? 0
  return ms > 0 && ms < 2 ** 31
    ? Effect.succeed({ keepAliveTimeout: ms, keepAliveMaxTimeout: ms })
    : invalid(
        "keepAlive",
        `${String(keepAlive)} is out of range. Write a duration like "30 seconds", or false.`
      )
}

const trust = ({ ca }: Options) => {
  if (ca === undefined) return Effect.succeed({})
  const added = [ca].flat()
  return added.every((pem) => pem.includes("-----BEGIN"))
    ? Effect.succeed({ ca: [...trustedByNode(), ...added] })
    : invalid("ca", "it is not a PEM certificate. Give the file's contents, not its path.")
}

/** Giving `ca` replaces what Node trusts, which includes the file in `NODE_EXTRA_CA_CERTS`. */
const trustedByNode = (): ReadonlyArray<string> => {
  // Looked up here, as an import would load every root certificate at start-up.
  const { rootCertificates } = process.getBuiltinModule("node:tls")
  try {
    return [...rootCertificates, readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? "", "utf8")]
  } catch {
    // Node has warned at its start of a file that it cannot read.
    return rootCertificates
  }
}
