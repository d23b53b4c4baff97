import * as Effect from "effect4/Effect"
import * as HttpClient from "effect4/http/HttpClient"
import type { HttpClientRequest } from "effect4/http/HttpClientRequest"

export * from "effect4/http/HttpClient"

export const withTracerDisabledWhen = <E, R>(
  self: HttpClient.HttpClient.With<E, R>,
  test: (request: HttpClientRequest) => boolean
): HttpClient.HttpClient.With<E, R> =>
  HttpClient.transformResponse(self, Effect.provideService(HttpClient.TracerDisabledWhen, test))
