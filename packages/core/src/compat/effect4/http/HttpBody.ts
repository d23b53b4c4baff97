import type * as HttpBody4 from "effect4/http/HttpBody"

export * from "effect4/http/HttpBody"

/** Any body may be asked for its type and length. */
export type HttpBody = HttpBody4.HttpBody & HttpBody4.HttpBody.Proto
