import * as Base64 from "effect4/encoding/Base64"
import * as Result from "effect4/Result"
import * as Either from "./Either.js"

const toEither = <A>(result: Result.Result<A, unknown>): Either.Either<A, unknown> =>
  Result.isSuccess(result) ? Either.right(result.success) : Either.left(result.failure)

export { encode as encodeBase64 } from "effect4/encoding/Base64"

export const decodeBase64 = (text: string): Either.Either<Uint8Array, unknown> =>
  toEither(Base64.decode(text))

export const decodeBase64String = (text: string): Either.Either<string, unknown> =>
  toEither(Base64.decodeString(text))
