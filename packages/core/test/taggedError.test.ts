import { expect, it } from "vitest"
import { TaggedError } from "../src/taggedError.js"

// As two copies of pagepace would each define it.
const define = (tag: string) => class extends TaggedError(tag)<{ readonly status: number }> {}

it("takes the same error from another copy for its own, and no other", () => {
  const [Ours, Twin, Other] = [define("StatusError"), define("StatusError"), define("BodyError")]
  const values = [new Ours({ status: 1 }), new Twin({ status: 1 }), new Other({ status: 1 })]
  const lookalikes = [{ _tag: "StatusError" }, new Error(), null, undefined, "StatusError"]
  expect([...values, ...lookalikes].filter((value) => value instanceof Ours)).toEqual(
    values.slice(0, 2)
  )
})

it("leaves a subclass only its own instances", () => {
  const Ours = define("StatusError")
  class NotFound extends Ours {}
  expect(new Ours({ status: 404 })).not.toBeInstanceOf(NotFound)
  expect(new NotFound({ status: 404 })).toBeInstanceOf(NotFound)
  expect(new NotFound({ status: 404 })).toBeInstanceOf(Ours)
})
