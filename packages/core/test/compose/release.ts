/** The jobs whose half-done checkpoints, as release 756f6b0 saved them, are in `half-done-v2.json`. */
import { Children, PagedResource, Ranges } from "pagepace"
import { type Api, ORIGIN, rows } from "../paging/support.js"
import { HOUR, type Order, ordersEvery, RANGE, shop } from "./support.js"

export const ORDERS = ordersEvery(HOUR, 43)
export const LINES = rows(3)

/** Orders 20 apart share a buyer, so that `dedupe` must remember the first run. */
const write = ({ id, at }: Order) => ({ id, buyer: id % 20, at: new Date(at).toISOString() })

export const api: Api = (call) =>
  call.url.pathname.endsWith("/lines")
    ? { lines: LINES, total: LINES.length }
    : shop(ORDERS, { paging: "page", size: 5, cap: call.text("since") ? 20 : Infinity, write })(
        call
      )

const make = (request: string, options = {}) =>
  PagedResource.make({ request, checkpoint: "job", ...options })
const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
const ranged = (request: string) =>
  Ranges.between(make(request, { dedupe: "buyer" }), { from: "3d" })

export const JOBS = {
  list: make(`${ORIGIN}/orders`, { dedupe: "buyer" }),
  maximum: make(`${ORIGIN}/orders`, { maxItems: 20 }),
  ranges: ranged(`${ORIGIN}/orders?from={{since}}`),
  split: Ranges.between(make(RANGE, { dedupe: "id" }), { from: "3d" }),
  children: Children.each(make(`${ORIGIN}/orders`, { dedupe: "buyer" }), "lines", lines)
}
