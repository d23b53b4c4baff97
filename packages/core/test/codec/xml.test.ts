import { Effect, Schema } from "effect"
import { Children, PagedResource, Paginator } from "pagepace"
import { describe, expect, it } from "vitest"
import { ORIGIN } from "../paging/support.js"
import { idsAt, layerOf, read, readOne, upTo, utf16 } from "./support.js"

const XML = "application/xml"
const RECORD =
  '<record kind="LP"><id>007</id><title>Köln &amp; more</title><tag>a</tag><tag>b</tag><price unit="EUR">9</price><note/></record>'
const CLEAN = `<records>${RECORD}</records>`
const ITEM = {
  "@kind": "LP",
  id: "007",
  title: "Köln & more",
  tag: ["a", "b"],
  price: { "@unit": "EUR", "#text": "9" },
  note: ""
}
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${CLEAN}`

describe("the same item comes from XML with", () => {
  it.each<[string, string | Uint8Array, string?]>([
    ["nothing odd", CLEAN],
    ["a byte-order mark, and indents", `\ufeff${CLEAN.replaceAll("><", ">\r\n  <")}\r\n`],
    ["a blank line before the declaration", `\n${declaring("utf-8")}`],
    ["CDATA", CLEAN.replace("Köln &amp; more", "\n <![CDATA[Köln & more]]>\n")],
    ["namespaces", CLEAN.replace(/<records?/g, '$& xmlns="urn:a" xmlns:b="urn:b"')],
    ["comments", `<!-- <html> -->${CLEAN.replace("007", "0<!-- x -->07")}<!-- 2 ms -->`],
    ["a DOCTYPE", `<!DOCTYPE records SYSTEM "records.dtd">${CLEAN}`],
    ["UTF-16", utf16(declaring("UTF-16"))],
    ["UTF-16 that is only declared", declaring("UTF-16")],
    ["Latin-1", Buffer.from(declaring("ISO-8859-1"), "latin1"), "text/xml; charset=utf-8"],
    ["no type", CLEAN, ""],
    ["the type of HTML", CLEAN, "text/html"]
  ])("%s", async (_name, body, type = XML) => {
    const { texts, error } = await readOne(body, type)
    expect([texts, error]).toEqual([[JSON.stringify(ITEM)], undefined])
  })
})

const each = (ids, write) => ids.map(write).join("")

/** Writes a page from its ids, the total, and the offset of the next page if there is one. */
type Write = (ids: Array<string>, total: number, next: number | undefined) => string

const DOCUMENTS: Record<string, [write: Write, parameter: string, query?: string]> = {
  "a total in an attribute": [
    (ids, total) =>
      `<orders total="${total}" limit="10">${each(ids, (id) => `<order><id>${id}</id><line><n>1</n></line><line><n>2</n></line></order>`)}</orders>`,
    "offset"
  ],
  "a bucket": [
    (ids, _, next) =>
      `<ListBucketResult><Name>b</Name><MaxKeys>10</MaxKeys><IsTruncated>${next !== undefined}</IsTruncated>${next ? `<NextContinuationToken>t${next}</NextContinuationToken>` : ""}${each(ids, (id) => `<Contents><Key>${id}</Key><Size>4</Size><Owner><ID>o</ID></Owner></Contents>`)}<CommonPrefixes><Prefix>a/</Prefix></CommonPrefixes><CommonPrefixes><Prefix>b/</Prefix></CommonPrefixes></ListBucketResult>`,
    "continuation-token"
  ],
  "a container of blobs": [
    (ids, _, next) =>
      `<EnumerationResults ContainerName="c"><Blobs>${each(ids, (id) => `<Blob><Name>${id}</Name><Properties><Etag>e</Etag></Properties></Blob>`)}</Blobs><NextMarker>${next ? `m${next}` : ""}</NextMarker></EnumerationResults>`,
    "marker"
  ],
  "an Atom feed": [
    (ids, _, next) =>
      `<feed><id>urn:feed</id><author><name>A</name></author><category term="a"/><category term="b"/>${next ? `<link rel="next" href="?at=p${next}"/>` : ""}${each(ids, (id) => `<entry><id>${id}</id><link href="/a"/><link rel="next" href="/b"/></entry>`)}</feed>`,
    "at"
  ],
  "RSS with prefixes": [
    (ids, total, next) =>
      `<rss><channel><link>/</link><image><url>/i</url></image><os:totalResults>${total}</os:totalResults>${next ? `<atom:link rel="next" href="?at=p${next}"/>` : ""}${each(ids, (id) => `<item><guid>${id}</guid></item>`)}</channel></rss>`,
    "at"
  ],
  "attributes alone": [
    (ids, _, next) =>
      `<api>${next ? `<continue apcontinue="p${next}" continue="-||"/>` : ""}<query><allpages>${each(ids, (id) => `<p pageid="${id}" title="T"/>`)}</allpages></query></api>`,
    "apcontinue"
  ],
  "a result that wraps its documents": [
    (ids, total) =>
      `<response><result numFound="${total}">${each(ids, (id) => `<doc><str>${id}</str><int>1</int></doc>`)}</result></response>`,
    "offset"
  ],
  "a SOAP envelope": [
    (ids, _, next) =>
      `<s:Envelope><s:Header><Session><Id>x</Id></Session></s:Header><s:Body><FindResponse><Orders>${each(ids, (id) => `<Order><OrderId>${id}</OrderId></Order>`)}</Orders><NextToken${next ? `>t${next}</NextToken>` : ' i:nil="true"/>'}</FindResponse></s:Body></s:Envelope>`,
    "NextToken"
  ],
  "plain values": [
    (ids, total) => `<ids total="${total}">${each(ids, (id) => `<id>${id}</id>`)}</ids>`,
    "offset"
  ]
}

/** In every item above, the first digits are its id. */
const idsIn = (texts) => texts.map((text) => /\d+/.exec(text)?.[0])

describe.each(Object.entries(DOCUMENTS))("%s", (_name, [write, parameter]) => {
  it.each([0, 1, 2, 31])("gives its %i items", async (total) => {
    const { texts, error, warnings } = await read((query) => {
      const ids = idsAt(query, total, parameter)
      const last = Number(ids.at(-1))
      return { type: XML, body: write(ids, total, last < total ? last : undefined) }
    })
    expect([idsIn(texts), error, warnings]).toEqual([upTo(total), undefined, []])
  })
})

it.each([0, 1, 31])(
  "harvests %i records by OAI-PMH, whose token must come alone",
  async (total) => {
    const { texts, verdict } = await read(
      (query) => {
        const ids = idsAt(query, total, "resumptionToken")
        const last = Number(ids.at(-1))
        const token = `<resumptionToken cursor="0" completeListSize="${total}">${last < total ? `t${last}` : ""}</resumptionToken>`
        const records = each(
          ids,
          (id) => `<record><header><identifier>${id}</identifier></header></record>`
        )
        const error = query.size > 2 ? "badArgument" : total === 0 ? "noRecordsMatch" : undefined
        const content = error
          ? `<error code="${error}"/>`
          : `<ListRecords>${records}${token}</ListRecords>`
        return {
          type: XML,
          body: `<OAI-PMH><request verb="ListRecords">/</request>${content}</OAI-PMH>`
        }
      },
      { request: `${ORIGIN}/oai?verb=ListRecords&metadataPrefix=oai_dc` }
    )
    expect([idsIn(texts), verdict?.kind]).toEqual([upTo(total), "Complete"])
  }
)

it.each(["Blobs.Blob", "Blobs", "EnumerationResults.Blobs.Blob"])(
  "takes the user's path %s, with one item on the last page",
  async (items) => {
    const [write] = DOCUMENTS["a container of blobs"]
    const { texts } = await read(
      (query) => {
        const ids = idsAt(query, 11, "marker")
        return { body: write(ids, 11, ids.length > 1 ? 10 : undefined) }
      },
      { items }
    )
    expect(idsIn(texts)).toEqual(upTo(11))
  }
)

it("takes the user's paths to attributes, as they are written", async () => {
  const paginator = Paginator.cursor({ from: "x:way.@on", param: "at", totalItems: "@all" })
  const { texts, pages } = await read(
    (query) => {
      const ids = idsAt(query, 11, "at")
      const way = ids.length > 1 ? '<x:way on="p10">go</x:way>' : ""
      return { body: `<r all="11">${way}${each(ids, (id) => `<row id="${id}"/>`)}</r>` }
    },
    { paginator }
  )
  expect([idsIn(texts), pages[0]?.totalItems]).toEqual([upTo(11), 11])
})

it("gives one record as it is, and expands no entity of the document's own", async () => {
  const body = '<!DOCTYPE a [<!ENTITY w "expanded">]><album id="1"><body>&w;</body></album>'
  expect((await readOne(body, XML)).items).toEqual([{ "@id": "1", body: "&w;" }])
})

it("reads lists and objects as children", async () => {
  const layer = layerOf((_, { pathname }) => ({
    body: {
      "/orders": "id,day\n1,Mon\n",
      "/1": '<order id="1"><line>a</line></order>',
      "/1/lines": '<lines total="1"><line><sku>a</sku></line></lines>'
    }[pathname]
  }))
  const orders = PagedResource.make({ request: `${ORIGIN}/orders`, paginator: Paginator.none })
  const lines = PagedResource.make({ request: `${ORIGIN}/{{item:id}}/lines` })
  const detail = { request: `${ORIGIN}/{{item:id}}`, item: Schema.Struct({ line: Schema.String }) }
  const job = Children.one(Children.each(orders, "lines", lines), "detail", detail)
  expect(await Effect.runPromise(Effect.provide(PagedResource.fetchAll(job), layer))).toEqual([
    { id: "1", day: "Mon", lines: [{ sku: "a" }], detail: { line: "a" } }
  ])
})

describe("faults", () => {
  const DENIED = "<Error><Code>AccessDenied</Code><Message>Not yours</Message></Error>"

  it.each<[string, string, RegExp, number?]>([
    ["a refusal", `<?xml version="1.0"?>${DENIED}`, /403.*AccessDenied.*Not yours/, 403],
    ["an error with status 200", DENIED, /AccessDenied.*Not yours/],
    ["an error below the root", '<api><error code="badvalue" info="No"/></api>', /badvalue/],
    ["a flag of failure", "<r><success>false</success><items/></r>", /"success":"false"/],
    ["tags that do not match", "<a><b></c></a>", /not valid XML: .*line 1/],
    ["a web page", "<!DOCTYPE html><html><ul><li>a</li><li>b</li></ul></html>", /HTML page/],
    ["a piece of a web page", "<div><p>a</p><p>b</p></div>", /HTML page/],
    ["two lists", '<r><a id="1"/><a id="2"/><b id="1"/><b id="2"/></r>', /several lists: a, b/],
    ["deep nesting", `${"<a>".repeat(101)}${"</a>".repeat(101)}`, /more than 100 elements deep/],
    ["endless nesting", "<a>".repeat(500_000), /more than 100 elements deep/]
  ])("%s fails at once, in its own words", async (_name, body, message, status) => {
    const { items, error, urls } = await read(() => ({ body, status }))
    expect([items, error?.message, urls.length]).toEqual([[], expect.stringMatching(message), 1])
  })

  it.each([
    ["<Error><Code>SlowDown</Code></Error>", 503],
    ["<Error><Code>Throttling</Code></Error>", 400],
    ['<api servedby="a"><error code="ratelimited" info="Wait."/></api>', 200]
  ])(
    "%s with status %i is a rejection",
    async (body, status) => {
      // The retry policy here gives up on the third failure, but not on a third rejection.
      let count = 0
      const headers = { "retry-after": "0" }
      const { items } = await read(
        () => (++count <= 3 ? { body, status, headers, type: XML } : { body: CLEAN }),
        { paginator: Paginator.none }
      )
      expect(items).toEqual([ITEM])
    },
    30_000
  )

  it("asks again wherever the body is cut off", async () => {
    const whole = `<?xml version="1.0"?><records><!-- c --><record id="1"><![CDATA[a]]>&amp;</record></records>`
    for (let length = 1; length < whole.length; length++) {
      const bodies = [whole.slice(0, length), whole]
      const paginator = Paginator.none
      const { items } = await read(() => ({ body: bodies.shift(), type: XML }), { paginator })
      expect([length, items]).toEqual([length, [{ "@id": "1", "#text": "a&" }]])
    }
  })
})
