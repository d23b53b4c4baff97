import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { ConfigurationError } from "pagepace"
import { MayRedirect, type PromisePlatform } from "./platform.js"

const refuse = (option: string): never => {
  throw new ConfigurationError({ option, problem: "it works only in Node." })
}

/** A browser takes `authorization` off at another origin, and these others are no secret. */
const HARMLESS_HEADER = /^(accept(-.*)?|authorization|user-agent)$/

const carriesNothingAway = ({ method, headers }: HttpClientRequest): boolean =>
  (method === "GET" || method === "HEAD") &&
  Object.keys(headers).every((name) => HARMLESS_HEADER.test(name))

/**
 * A browser does not say where a redirect points, so the client cannot follow it. The browser may
 * do so if that gives nothing away; otherwise the caller gets a 307 with no `Location`.
 */
const inBrowser =
  (send: typeof fetch, follows: boolean): typeof fetch =>
  async (url, init) => {
    const headers = new Headers(init?.headers)
    // Some browsers would ask the server's leave for it first, which most APIs do not give.
    if (headers.get("user-agent") === "pagepace") headers.delete("user-agent")
    const response = await send(url, { ...init, headers, redirect: follows ? "follow" : "manual" })
    return response.type === "opaqueredirect" ? new Response(null, { status: 307 }) : response
  }

const transportOn = (send: typeof fetch): Layer.Layer<HttpClient.HttpClient> =>
  Effect.map(
    HttpClient.HttpClient,
    HttpClient.transform((exchange, request) =>
      Effect.provideServiceEffect(
        exchange,
        FetchHttpClient.Fetch,
        Effect.map(MayRedirect, (mayRedirect) =>
          "location" in globalThis
            ? inBrowser(send, mayRedirect && carriesNothingAway(request))
            : send
        )
      )
    )
  ).pipe(Layer.effect(HttpClient.HttpClient), Layer.provide(FetchHttpClient.layer))

/** The global `fetch`, and nothing of Node. */
export const onFetch: PromisePlatform = {
  transport: ({ ca, proxy }) => {
    if (ca !== undefined) refuse("ca")
    if (proxy) refuse("proxy")
    // Taken now, as the caller may go on to put our own fetch in its place.
    return transportOn(globalThis.fetch)
  },
  tokenFile: () => refuse("oauth.file"),
  sync: () => refuse("into"),
  statusTexts: {}
}
