import { methodOf, readJob } from "pagepace/internal"
import { describe, expect, it } from "vitest"
import { context } from "../src/args/context.js"
import { scratch } from "./support.js"

const URL = "https://api.example.com/items"

const readRequest = (url: string, flags: object) => {
  const { request } = readJob({ url, ...flags }, context).list
  return { ...request, method: methodOf(request) }
}

const fileOf = (data: string | Uint8Array) => {
  const folder = scratch()
  folder.write("file", data)
  return folder.at("file")
}

const utf16 = (text: string) => Buffer.from(text, "utf16le")

const savedForms: Record<string, (text: string) => string | Uint8Array> = {
  "plain UTF-8": (text) => text,
  "a byte-order mark": (text) => `\ufeff${text}`,
  "CRLF and blank lines": (text) => `\r\n${text.replaceAll("\n", "\r\n")}\r\n\r\n`,
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16, big-endian": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16
}

describe.each(Object.entries(savedForms))("a file saved with %s", (_, save) => {
  it("gives headers", () => {
    const header = [`@${fileOf(save("# Ours\nX-Team: café\n\nAccept:  text/json \n"))}`]
    expect(readRequest(URL, { header }).headers).toEqual({ "x-team": "café", accept: "text/json" })
  })

  it("gives a JSON body", () => {
    const { method, body } = readRequest(URL, { data: [`@${fileOf(save('{\n"q": "Björk"}\n'))}`] })
    expect(method).toBe("POST")
    expect(body).toEqual({ text: '{\n"q": "Björk"}', contentType: "application/json" })
  })

  it("gives a secret", () => {
    const header = [`Authorization: Bearer {{file:${fileOf(save("abc123\n"))}}}`]
    expect(readRequest(URL, { header }).headers).toEqual({ authorization: "Bearer abc123" })
  })
})

it("refuses a legacy code page rather than guess", () => {
  const data = [`@${fileOf(Buffer.from('{\n"q": "Björk"}', "latin1"))}`]
  expect(() => readRequest(URL, { data })).toThrow(/Line 2 .* Save it as UTF-8/)
})

it("names a bad header's line without quoting it", () => {
  const header = [`@${fileOf("A: 1\nswordfish\n")}`]
  expect(() => readRequest(URL, { header })).toThrow(/^Line 2 of \S+ is not a header\. Write[^w]*$/)
})

it("joins repeated headers and form parts as curl does", () => {
  const { headers, body, method } = readRequest(URL, {
    request: "put",
    header: ["Cookie: a=1", "cookie: b=2", "X-Empty;"],
    data: ["a=1", `@${fileOf("b=2\n&c=3\n")}`]
  })
  expect(method).toBe("PUT")
  expect(headers).toEqual({ cookie: "a=1; b=2", "x-empty": "" })
  expect(body).toEqual({ text: "a=1&b=2&c=3", contentType: "application/x-www-form-urlencoded" })
})

it("escapes a secret for the body that it goes into", () => {
  const secret = `{{file:${fileOf('a"b&c')}}}`
  expect(readRequest(URL, { data: [`{"k":"${secret}"}`] }).body?.text).toBe('{"k":"a\\"b&c"}')
  expect(readRequest(URL, { data: [`k=${secret}`] }).body?.text).toBe("k=a%22b%26c")
})

it("refuses broken JSON unless another type is named", () => {
  expect(() => readRequest(URL, { data: ["{ items }"] })).toThrow("not valid JSON")
  const header = ["Content-Type: application/graphql"]
  expect(readRequest(URL, { data: ["{ items }"], header }).body?.text).toBe("{ items }")
})

it("does not take JSON under a comment for a form", () => {
  expect(() => readRequest(URL, { data: ['// Ours\n{"a":1}'] })).toThrow("not valid JSON")
})

it("refuses an empty file rather than send a request without its headers", () => {
  expect(() => readRequest(URL, { header: [`@${fileOf("\n")}`] })).toThrow("Nothing is in")
})
