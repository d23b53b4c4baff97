import { createHmac } from "node:crypto"
import { expect, test } from "vitest"
import { PrivateFields } from "../../src/text/privateFields.js"

const hashOf = (text: string) => createHmac("sha256", "pepper").update(text).digest("hex")

test.for([
  ["mail", '{"mail":"a","total":20.50}', '{"total":20.50}'],
  ["mail", '{"m\\u0061il":"a","mail":"b","to":{"mail":"c"}}', '{"to":{"mail":"c"}}'],
  ["to.mail", '{"to":[{"mail":"a","id":1},[{"mail":"b"}],7]}', '{"to":[{"id":1},[{}],7]}'],
  ["to[].mail", '{"to":{"mail":"a"}}', '{"to":{}}'],
  ["to[-1]", '{"to":[1,2,3]}', '{"to":[1,2]}'],
  ["by.*.mail", '{"by":{"7":{"mail":"a"},"a.b":{"mail":"b"}}}', '{"by":{"7":{},"a.b":{}}}'],
  ["@odata.id", '{"@odata.id":1,"@odata":{"id":2}}', '{"@odata":{}}'],
  ["mail", '"mail"', '"mail"']
] as const)("excludes %s from %s", ([exclude, json, rest]) => {
  expect(PrivateFields.of({ exclude })?.hideIn(json)).toBe(rest)
})

test("hashes a value's text, so that a number joins with its string, and leaves null", () => {
  const fields = PrivateFields.of({ hash: "ids[]", hashKey: "pepper" })
  expect(JSON.parse(fields?.hideIn('{"ids":[7,"7","K\\u00f6ln",null]}') ?? "")).toEqual({
    ids: [hashOf("7"), hashOf("7"), hashOf("Köln"), null]
  })
})

test.for([
  '{"id":1,"mail":"secret"}',
  "<user><mail>secret</mail>",
  '<user mail="secret">',
  "id,mail 1,secret"
])("a message is cut before the value in %s", (body) => {
  const message = PrivateFields.of({ exclude: "user.mail" })?.hideInMessage(`Got ${body}`)
  expect(message).toMatch(/^Got .*private field/)
  expect(message).not.toContain("secret")
})
