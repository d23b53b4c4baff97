import * as Cookies from "@effect/platform/Cookies"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import {
  ResponseBase,
  type ResponseJson,
  type UnreadableBody,
  unreadableBody
} from "../../compat/index.js"
import type { LastingCause } from "../../limiter/headers/types.js"
import type { ApiError } from "../errors.js"
import { type Asked, whereOf } from "../request/secrets.js"
import type { Head } from "../wire/wire.js"
import { Content } from "./content.js"
import { concat, decodedHead, type Sent, tooLarge } from "./receive.js"

/** A response whose body is in memory, or still arriving. Printing it shows no secret. */
export class ApiResponse extends ResponseBase implements HttpClientResponse.HttpClientResponse {
  readonly status: number
  readonly #call: Sent
  readonly #head: Head
  #request: HttpClientRequest.HttpClientRequest | undefined
  #body: Content | Stream.Stream<Uint8Array, ApiError>

  constructor(
    call: Sent,
    head: Head,
    body: Content | Stream.Stream<Uint8Array, ApiError>,
    readonly maxBodyBytes: number,
    /** What the body of a refusal names, if not the rate. */
    readonly lasting?: LastingCause | undefined
  ) {
    super()
    this.status = head.status
    this.#call = call
    this.#head = decodedHead(head)
    this.#body = body
  }

  /** The request as it was sent, secrets included. */
  get asked(): Asked {
    return this.#call
  }

  /** The whole body, if it has been read. */
  get whole(): Content | undefined {
    return this.#body instanceof Content ? this.#body : undefined
  }

  /** The whole body, with our own errors. */
  get content(): Effect.Effect<Content, ApiError> {
    const body = this.#body
    return body instanceof Content ? Effect.succeed(body) : Effect.suspend(() => this.#collect())
  }

  /** The body as it arrives, with our own errors. */
  get chunks(): Stream.Stream<Uint8Array, ApiError> {
    return this.#body instanceof Content ? Stream.succeed(this.#body.bytes) : this.#body
  }

  /** `request.url`, without the cost of building the request. */
  get url(): string {
    return this.#call.url.href
  }

  get request(): HttpClientRequest.HttpClientRequest {
    const { method, url, headers, body } = this.#call
    this.#request ??= HttpClientRequest.setHeaders(
      HttpClientRequest.setBody(HttpClientRequest.make(method)(url.href), body),
      headers
    )
    return this.#request
  }

  get headers() {
    return this.#head.headers
  }

  get cookies() {
    return Cookies.fromSetCookie(this.#head.setCookies)
  }

  get remoteAddress() {
    return Option.none<string>()
  }

  get stream() {
    return Stream.mapError(this.chunks, (error) => this.#toPlatformError(error))
  }

  get text() {
    return this.#read((content) => content.text)
  }

  get json() {
    return Effect.map(
      this.#read((content) => content.json),
      (json) => (json ?? null) as ResponseJson
    )
  }

  get arrayBuffer() {
    return this.#read(({ bytes }) => Effect.succeed(new Uint8Array(bytes).buffer))
  }

  get urlParamsBody() {
    return Effect.map(this.text, (text) => UrlParams.fromInput(new URLSearchParams(text)))
  }

  get formData() {
    return Effect.tryMapPromise(this.arrayBuffer, {
      try: (bytes) =>
        new Response(bytes, {
          headers: { "content-type": this.headers["content-type"] ?? "" }
        }).formData(),
      catch: () => this.#toPlatformError(new Error("The body is not a form."))
    })
  }

  toJSON(): unknown {
    return {
      _id: "@effect/platform/HttpClientResponse",
      ...whereOf(this.#call),
      status: this.status
    }
  }

  #read<A>(view: (content: Content) => Effect.Effect<A, ApiError>) {
    return Effect.mapError(Effect.flatMap(this.content, view), (error) =>
      this.#toPlatformError(error)
    )
  }

  #collect(): Effect.Effect<Content, ApiError> {
    const received: Array<Uint8Array> = []
    let size = 0
    const keep = (chunk: Uint8Array) => {
      received.push(chunk)
      size += chunk.length
      return size > this.maxBodyBytes
        ? Effect.fail(tooLarge(whereOf(this.#call), this.maxBodyBytes))
        : Effect.void
    }
    return Effect.map(Stream.runForEach(this.chunks, keep), () => {
      this.#body = new Content(concat(received), this.headers["content-type"], this.#call)
      return this.#body
    })
  }

  #toPlatformError(cause: Error): UnreadableBody {
    const request = HttpClientRequest.make(this.#call.method)(whereOf(this.#call).url)
    return unreadableBody(request, this, cause)
  }
}
