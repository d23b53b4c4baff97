import * as HttpClientRequest from "effect4/http/HttpClientRequest"
import type { HttpMethod } from "effect4/http/HttpMethod"

export * from "effect4/http/HttpClientRequest"

export const TypeId = "~effect/http/HttpClientRequest"

/** A request's `method` is any text on Effect 4, yet its `make` takes only the known ones. */
export const make = (method: string): ReturnType<typeof HttpClientRequest.make> =>
  HttpClientRequest.make(method as HttpMethod)
