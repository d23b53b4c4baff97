/** The `@effect/platform` barrel, for tests on Effect 4. */
import * as Body from "@effect/platform/HttpBody"
import * as Request from "@effect/platform/HttpClientRequest"

export * as Headers from "@effect/platform/Headers"
export * as HttpClient from "@effect/platform/HttpClient"
export * from "effect4/http"

export const HttpBody = { ...Body, unsafeJson: Body.jsonUnsafe }
export const HttpClientRequest = { ...Request, bodyUnsafeJson: Request.bodyJsonUnsafe }
