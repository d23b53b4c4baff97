/** The route by `Range` headers, which is an offset in the server's own unit. */
import { asRange, type Reply } from "../read/reply.js"
import type { FirstPage } from "./firstPage.js"
import type { Candidate } from "./plan.js"

const acceptedUnit = ({ headers }: Reply): string | undefined =>
  headers["accept-ranges"]?.split(/\s*,\s*/).find((unit) => !/^(bytes|none|)$/i.test(unit))

/** The route that the reply's headers show. Under `Paginator.range` it is taken without them. */
export const rangeRoutes = (first: FirstPage): Array<Candidate> => {
  const { reply, items, strategy, template } = first
  const isNamed = strategy.kind === "range"
  const given = asRange(reply.headers["content-range"])
  const asked = asRange(template.request.headers.range)
  const accepted = acceptedUnit(reply)
  if (!isNamed && !given && !accepted) return []
  const unit = asked?.unit ?? (given?.unit || accepted) ?? given?.unit ?? "items"
  const start = given?.start ?? asked?.start ?? 0
  const range = { unit, length: Math.max(1, items.length), first: start === 1 && !asked ? 1 : 0 }
  const header = given ? "Content-Range" : "Accept-Ranges"
  return [
    {
      route: {
        kind: "range",
        parameter: { name: "range", in: "header", range },
        numbering: { unit: "offset", start, first: range.first },
        reason: isNamed ? "the paginator option says so" : `the ${header} header offers ranges`
      },
      basis: isNamed ? "named" : "hinted"
    }
  ]
}
