import * as OldSchema from "@effect/schema/Schema"
import { Effect, Either, Schema } from "effect"
import * as v from "valibot"
import { describe, expect, expectTypeOf, test } from "vitest"
import { z } from "zod"
import { onEffect4 } from "../../../../test/support/effect.js"
import { type AnySchema, makeDecoder, type TypeOf } from "../../src/client/response/decoder.js"

const decode = (schema: AnySchema, value: unknown) =>
  Effect.runPromise(Effect.merge(makeDecoder(schema)(value)))

const schemas = {
  effect: Schema.Struct({ tags: Schema.Array(Schema.Struct({ id: Schema.Number })) }),
  // @effect/schema is built on Effect 3.
  ...(!onEffect4 && {
    old: OldSchema.Struct({ tags: OldSchema.Array(OldSchema.Struct({ id: OldSchema.Number })) })
  }),
  zod: z.object({ tags: z.array(z.object({ id: z.number() })) }),
  valibot: v.object({ tags: v.array(v.object({ id: v.number() })) })
}

describe.each(Object.entries(schemas))("%s", (_, schema) => {
  test("a value that fits is decoded without running an effect", () => {
    const value = { tags: [{ id: 1 }] }
    expect(makeDecoder(schema)(value)).toEqual(Either.right(value))
  })

  test("a failure names its field", async () => {
    expect(await decode(schema, { tags: [{ id: 1 }, { id: "x" }] })).toEqual({
      path: "tags[1].id",
      message: expect.stringMatching(/number/)
    })
  })

  test("a big integer is never taken as a number", async () => {
    expect(await decode(schema, { tags: [{ id: 2n ** 60n }] })).toEqual({
      path: "tags[0].id",
      message: expect.stringContaining("bigint or a string")
    })
  })
})

test("the type is inferred", () => {
  expectTypeOf<
    TypeOf<(typeof schemas)[keyof typeof schemas]>["tags"][number]["id"]
  >().toEqualTypeOf<number>()
})

const big = 9007199254740993n

test.each<[string, AnySchema, unknown, unknown]>([
  ["a string", Schema.Array(Schema.String), [big, "a"], [`${big}`, "a"]],
  ["a zod string", z.array(z.string()), [big], [`${big}`]],
  ["BigIntFromSelf", Schema.Array(Schema.BigIntFromSelf), [big, 5], [big, 5n]],
  ["BigInt", Schema.Array(Schema.BigInt), [big, 5, "6"], [big, 5n, 6n]],
  ["a zod bigint", z.array(z.bigint()), [big, 5], [big, 5n]],
  ["nullable BigInt", Schema.Array(Schema.NullOr(Schema.BigInt)), [big, 5, null], [big, 5n, null]],
  [
    "each its own way",
    Schema.Tuple(Schema.String, Schema.BigIntFromSelf),
    [big, big],
    [`${big}`, big]
  ]
])("integers decode as %s", async (_, schema, value, expected) => {
  expect(await decode(schema, value)).toEqual(expected)
})

test("a small number is still no string, and the error blames the right field", async () => {
  const schema = Schema.Struct({ id: Schema.String, name: Schema.String })
  expect(await decode(schema, { id: big, name: 5 })).toEqual({
    path: "name",
    message: expect.stringMatching(/^Expected string, (actual|got) 5$/)
  })
})

test("asynchronous schemas work", async () => {
  const slowZod = z.number().refine(async (n) => n > 0, "must be positive")
  const slowEffect = Schema.filterEffect(Schema.Number, (n) =>
    Effect.delay(Effect.succeed(n > 0 || "must be positive"), 1)
  )
  for (const schema of [slowZod, slowEffect]) {
    expect([await decode(schema, 1), await decode(schema, -1)]).toEqual([
      1,
      { path: "", message: "must be positive" }
    ])
  }
})

test("the value of a secret field is not quoted", async () => {
  expect(await decode(Schema.Struct({ token: Schema.Number }), { token: "hunter2" })).toEqual({
    path: "token",
    message: expect.stringMatching(/^Expected number, (actual|got) "REDACTED"$/)
  })
})
