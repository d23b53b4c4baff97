import type { HttpBody } from "@effect/platform/HttpBody"
import type * as Runtime from "effect/Runtime"
import * as Stream from "effect/Stream"

/** An upload is handed over in slices, so that a stall shows as a slice that is not taken. */
const sliceBytes = 64 * 1024

/** A request body, with the headers that describe it. */
export interface Upload {
  readonly source: Uint8Array | AsyncIterable<Uint8Array | string>
  readonly headers: Readonly<Record<string, string>>
}

/** The bytes of a request body, if it has any. */
export const toUpload = (body: HttpBody, runtime: Runtime.Runtime<never>): Upload | undefined => {
  switch (body._tag) {
    case "Empty":
      return undefined
    case "Uint8Array":
      return fromBytes(body.body)
    case "Stream":
      return { source: Stream.toAsyncIterableRuntime(body.stream, runtime), headers: {} }
    case "FormData":
      return fromWeb(body.formData)
    case "Raw":
      if (typeof body.body === "string") return fromBytes(Buffer.from(body.body))
      return body.body instanceof Uint8Array ? fromBytes(body.body) : fromWeb(body.body as BodyInit)
  }
}

const fromBytes = (source: Uint8Array): Upload => ({
  source,
  headers: { "content-length": String(source.length) }
})

const fromWeb = (body: BodyInit): Upload => {
  const encoded = new Response(body)
  return { source: encoded.body ?? new Uint8Array(), headers: Object.fromEntries(encoded.headers) }
}

/** How an upload is going. */
export interface UploadListener {
  /** Waiting for the socket (`write`), for our own source (`source`), or done (`read`). */
  readonly onPhase: (phase: "write" | "source" | "read") => void
  readonly onSourceError: (cause: unknown) => void
}

/** The body to give undici. One that fits a socket's buffer cannot stall, and goes as it is. */
export const watchUpload = ({ source }: Upload, listener: UploadListener) =>
  source instanceof Uint8Array && source.length <= sliceBytes
    ? source
    : slices(source instanceof Uint8Array ? [source] : source, listener)

async function* slices(
  source: Iterable<Uint8Array> | AsyncIterable<Uint8Array | string>,
  listener: UploadListener
) {
  try {
    listener.onPhase("source")
    for await (const chunk of source) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk
      for (let start = 0; start < bytes.length; start += sliceBytes) {
        listener.onPhase("write")
        yield bytes.subarray(start, start + sliceBytes)
      }
      listener.onPhase("source")
    }
    listener.onPhase("read")
  } catch (cause) {
    listener.onSourceError(cause)
    throw cause
  }
}
