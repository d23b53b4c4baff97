import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"

/** The little that we use of a Node transform stream. */
interface Inflater extends AsyncIterable<Uint8Array> {
  write(chunk: Uint8Array, written: () => void): void
  end(): void
  destroy(): void
}

type Zlib = Record<
  "unzipSync" | "inflateRawSync" | "brotliDecompressSync",
  (bytes: Uint8Array, options: { maxOutputLength: number }) => Uint8Array
> &
  Record<"createUnzip" | "createInflateRaw" | "createBrotliDecompress", () => Inflater>

// Looked up, not imported: where there is no zlib, the transport is fetch, which decompresses.
const host = globalThis as { process?: { getBuiltinModule?(id: string): unknown } }
const zlib = host.process?.getBuiltinModule?.("node:zlib") as Zlib | undefined

/** The encodings that we can undo here. */
export const acceptEncoding: string | undefined = zlib && "gzip, deflate, br"

/** Each may fill `maxBytes` anew, and a header has room for thousands. */
const MOST_ENCODINGS = 4

/** The encodings of a body, outermost first. Unknown names are ignored, as browsers ignore them. */
export const encodingsOf = (header: string | undefined): ReadonlyArray<string> =>
  (zlib &&
    header
      ?.toLowerCase()
      .match(/gzip|deflate|\bbr\b/g)
      ?.reverse()
      .slice(0, MOST_ENCODINGS)) ||
  []

/** A compression that the header names, and that we cannot undo. */
export const unreadableIn = (header: string | undefined): string | undefined =>
  header?.toLowerCase().match(/\b(zstd|compress|dcb|dcz|xz|lzma|lz4|bzip2|snappy)\b/)?.[0]

/** The first byte tells whether "gzip" is true, and which of two formats "deflate" means. */
const codecFor = (encoding: string, firstByte: number) => {
  if (!zlib) return undefined
  if (encoding === "br")
    return { whole: zlib.brotliDecompressSync, open: zlib.createBrotliDecompress }
  const unzip = { whole: zlib.unzipSync, open: zlib.createUnzip }
  if (encoding === "gzip") return firstByte === 0x1f ? unzip : undefined
  return (firstByte & 0x0f) === 8
    ? unzip
    : { whole: zlib.inflateRawSync, open: zlib.createInflateRaw }
}

/** Undoes one encoding of a whole body. Throws zlib's errors, as soon as `maxBytes` is passed. */
export const decompress = (bytes: Uint8Array, encoding: string, maxBytes: number): Uint8Array => {
  const codec = bytes[0] === undefined ? undefined : codecFor(encoding, bytes[0])
  return codec?.whole(bytes, { maxOutputLength: Math.min(maxBytes, 2 ** 31) }) ?? bytes
}

/** Undoes one encoding of a body as it arrives, no faster than the result is read. */
export const decompressStream = <E>(
  compressed: Stream.Stream<Uint8Array, E>,
  encoding: string,
  onError: (cause: unknown) => E
): Stream.Stream<Uint8Array, E> =>
  Stream.unwrapScoped(
    Effect.gen(function* () {
      const pull = yield* Stream.toPull(compressed)
      const first = yield* Effect.either(Effect.repeat(pull, { until: Chunk.isNonEmpty }))
      if (Either.isLeft(first)) return Stream.fromEffectOption(Effect.fail(first.left))
      const input = Stream.concat(
        Stream.fromChunk(first.right),
        Stream.repeatEffectChunkOption(pull)
      )
      const inflater = codecFor(encoding, Chunk.unsafeHead(first.right)[0] ?? 0)?.open()
      if (!inflater) return input

      let inputError: E | undefined
      const write = (chunk: Uint8Array) =>
        Effect.async<void>((resume) => void inflater.write(chunk, () => resume(Effect.void)))
      yield* Effect.addFinalizer(() => Effect.sync(() => inflater.destroy()))
      yield* Stream.runForEach(input, write).pipe(
        Effect.match({
          onSuccess: () => inflater.end(),
          onFailure: (error) => {
            inputError = error
            inflater.destroy()
          }
        }),
        Effect.interruptible,
        Effect.forkScoped
      )
      const output = inflater[Symbol.asyncIterator]()
      const next = Effect.tryPromise({
        try: () => output.next(),
        catch: (cause) => inputError ?? onError(cause)
      })
      return Stream.repeatEffect(next).pipe(
        Stream.takeWhile((result) => !result.done),
        Stream.map((result): Uint8Array => result.value)
      )
    })
  )
