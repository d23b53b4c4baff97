/**
 * A codec turns a body into JSON, which is all that paging, the outputs and `sync` read.
 */

/** A reply's body, as a codec gets it. */
export interface CodecBody {
  readonly bytes: Uint8Array
  /** Decoded by its charset, without a byte-order mark. Reading it throws if the bytes are no text. */
  readonly text: string
  readonly contentType: string | undefined
}

/** A format of your own. */
export interface Codec {
  /** What errors call the format. */
  readonly name: string
  /** Gives what the page would be in JSON, or a promise of that. It may throw. */
  readonly decode: (body: CodecBody) => unknown
  /** Whether the body ends before its content does. Such a page is asked for again. */
  readonly isCutOff?: ((body: CodecBody) => boolean) | undefined
}

/** The formats that are built in. */
export const FORMATS = ["json", "ndjson", "csv", "xml"] as const

export type Format = (typeof FORMATS)[number]

/** A body in JSON. */
export interface Decoded {
  readonly text: string
  /** The name of the root element, if it was XML. `text` is what that holds. */
  readonly xmlRoot?: string
}

/** Thrown by a codec. The message completes "The response ...". */
export class Unreadable extends Error {
  constructor(
    problem: string,
    readonly reason: "NotJson" | "TooDeep" = "NotJson"
  ) {
    super(problem)
  }
}

/** Thrown by a codec, for a body that ends before its content does. */
export class CutOff extends Error {}
