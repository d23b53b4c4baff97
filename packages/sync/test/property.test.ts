// Whatever was edited and wherever runs were cut off, one undisturbed run makes the copy true. And
// whatever goes wrong, a run that says nothing has made it true.
import { Effect, Exit, Layer } from "effect"
import { Children, PagedResource, Ranges } from "pagepace"
import { Target } from "pagepace/sync"
import { expect, test } from "vitest"
import { onBoth } from "./support/databases.js"
import {
  broken,
  CHANGED,
  HOUR,
  iso,
  MINUTE,
  openShop,
  orders,
  pass,
  SINCE,
  upTo
} from "./support/shop.js"

const SEEDS = Number(process.env.SEEDS ?? 24)

/** Gives whole numbers below a bound. */
const dice = (seed: number) => {
  let state = Math.imul(seed, 0x9e3779b9)
  return (bound: number) => {
    state = Math.imul(state, 1_664_525) + 1_013_904_223
    return Math.floor(((state >>> 0) / 2 ** 32) * bound)
  }
}

/** A target from which nothing more gets through, not even a rollback, after some statements. */
const dyingAfter = (into: string, statements: number) => {
  const cut = <A, E>(statement: Effect.Effect<A, E>) =>
    Effect.suspend(() => (statements-- > 0 ? statement : Effect.die("killed")))
  const dying = Effect.map(Target.Target, ({ connect }) => ({
    connect: Effect.map(connect, (database) => ({
      ...database,
      // Waiting for a turn, it would hold its lock against the run whose turn it is.
      inTurn: (work) =>
        Effect.suspend(() => (statements > 0 ? database.inTurn(work) : Effect.die("killed"))),
      execute: (sql: string) => cut(database.execute(sql)),
      query: (...args: Parameters<typeof database.query>) => cut(database.query(...args)) as never
    }))
  }))
  return Layer.provide(Layer.effect(Target.Target, dying), Target.layer(into))
}

const READS = [
  { url: SINCE, order: undefined },
  { url: SINCE, order: "oldest-first" },
  { url: SINCE, order: "newest-first" },
  { url: `${SINCE}&until={{until}}`, order: "oldest-first" },
  { url: `${SINCE}&until={{until}}`, order: undefined },
  { url: "/orders", order: "newest-first", newestFirst: true }
] as const

const linesOf = ({ status }: { status: string }) =>
  upTo(status.length % 3).map((n) => ({ sku: `${status} ${n}` }))

onBoth((open) => {
  test.for(upTo(SEEDS))("seed %i", async (seed) => {
    const roll = dice(seed)
    const { url, order, ...sorting } = READS[seed % READS.length] ?? READS[0]
    const [prune, hasLines] = [roll(3) === 0, roll(3) === 0]
    const children = { lines: linesOf }
    const shop = openShop(await open(), {
      items: orders(20),
      pageSize: 3 + roll(5),
      order,
      children
    })
    const list = PagedResource.make({ request: url })
    const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
    const resource = hasLines ? Children.each(list, "lines", lines) : list
    const options = { ...CHANGED, ...sorting, prune, changedParentsOnly: hasLines && roll(2) === 0 }

    const items = () => shop.items() as Array<{ id: number; status: string }>
    let [lastId, edits] = [20, 0]
    const change = () => {
      pass(roll(3) * roll(5 * MINUTE))
      const id = items()[roll(items().length)]?.id ?? 0
      const fields = {
        status: `${++edits}${"!".repeat(roll(3))}`,
        [`extra${roll(4)}`]: [1, "a", null][roll(3)]
      }
      const kind = roll(5)
      if (kind === 0) shop.add({ id: ++lastId, ...fields })
      else if (kind === 1 && prune && items().length > 10) shop.remove(id)
      else shop.edit(id, fields)
    }

    shop.before = () => (roll(4) === 0 ? change() : undefined)
    for (let round = 0; round < 6; round++) {
      for (let count = roll(8); count > 0; count--) change()
      const runs = upTo(1 + roll(2)).map(() => {
        const target = roll(3) > 0 ? dyingAfter(shop.into, roll(80)) : undefined
        return Effect.runPromiseExit(
          shop.effect(resource, { ...options, ...(target && { target }) })
        )
      })
      for (const exit of await Promise.all(runs)) {
        // An edit can also take the promised second page out of a range, which fails loudly.
        if (Exit.isFailure(exit)) expect(`${exit.cause}`).toMatch(/killed|IncompleteError/)
      }
    }

    shop.before = () => {}
    await shop.sync(resource, options)
    await shop.expectEqual()
    if (!hasLines) return
    const skus = items().flatMap((item) => linesOf(item).map(({ sku }) => `${item.id} ${sku}`))
    expect((await shop.values("select _parent || ' ' || sku from lines")).sort()).toEqual(
      skus.sort()
    )
  })
})

type Order = ReturnType<typeof orders>[number]

const BAD_CHILDREN = [
  broken,
  () => Response.json({ message: "Locked" }, { status: 409 }),
  () => Response.json({ success: false, errors: ["Signed out"], data: null }),
  () => Response.json({ data: [{ sku: "part" }], errors: ["Timed out"], has_more: false })
]

interface Faults {
  /** The reply for an order's lines, by its id. */
  readonly children: ReadonlyMap<number, () => Response>
  /** Old versions, which come on a last page of their own. */
  readonly late: ReadonlyArray<Order>
  /** The server cuts a range to this much before its end, and says so. */
  readonly longestMs: number
}

const NO_FAULTS: Faults = { children: new Map(), late: [], longestMs: Infinity }

const faultyPage = (all: ReadonlyArray<Order>, { searchParams }: URL, faults: Faults) => {
  const until = Date.parse(searchParams.get("until") ?? iso(Date.now()))
  const since = Math.max(Date.parse(`${searchParams.get("since")}`), until - faults.longestMs)
  const isInside = ({ updated_at }: Order) =>
    Date.parse(updated_at) >= since && Date.parse(updated_at) <= until
  const [found, late] = [all.filter(isInside), faults.late.filter(isInside)]
  const start = Number(searchParams.get("cursor")?.slice(1) ?? 0)
  const isLate = start >= found.length
  const hasMore = !isLate && (start + 6 < found.length || late.length > 0)
  return Response.json({
    since: iso(since),
    until: iso(until),
    data: isLate ? late : found.slice(start, start + 6),
    next_cursor: hasMore ? `c${start + 6}` : null
  })
}

onBoth((open) => {
  test.for(upTo(SEEDS))("with faults, seed %i", async (seed) => {
    const roll = dice(seed)
    const first = orders(14).map((order) => ({ ...order, status: "draft" }))
    const shop = openShop(await open(), { items: first, children: { lines: linesOf } })
    const items = () => shop.items() as Array<Order>
    const anyOrder = () => ({ ...items()[roll(items().length)] }) as Order
    const list = PagedResource.make({ request: seed % 4 ? `${SINCE}&until={{until}}` : SINCE })
    const lines = PagedResource.make({ request: "/orders/{{item:id}}/lines" })
    const resource = Children.each(Ranges.between(list, { from: "2026-02-27" }), "lines", lines)
    const changedParentsOnly = roll(2) === 0

    const ofServer = () =>
      items().flatMap((order) => [
        `${order.id} is ${order.status}`,
        ...linesOf(order).map(({ sku }) => `${order.id} has ${sku}`)
      ])
    const ofCopy = async () => [
      ...(await shop.values("select id || ' is ' || status from orders")),
      ...(await shop.values("select _parent || ' has ' || sku from lines"))
    ]
    const terminate = `select pg_terminate_backend(pid) from pg_stat_activity
      where backend_type = 'client backend' and pid <> pg_backend_pid()`

    /** Tells whether the run said that something was wrong. */
    const complains = async (faults: Faults, prune: boolean, dropsAt = Infinity) => {
      shop.warnings.length = 0
      shop.before = async (url) => {
        if (shop.isPostgres && shop.requests.length === dropsAt) await shop.rows(terminate)
        const id = Number(url.pathname.split("/")[2])
        return id ? faults.children.get(id)?.() : faultyPage(items(), url, faults)
      }
      const dies = !shop.isPostgres && dropsAt < Infinity
      const target = dies ? dyingAfter(shop.into, dropsAt * 8) : undefined
      const options = { ...CHANGED, prune, changedParentsOnly, ...(target && { target }) }
      const hasFailed = await shop.sync(resource, options).then(
        () => false,
        () => true
      )
      return hasFailed || shop.warnings.length > 0
    }

    expect(await complains(NO_FAULTS, false)).toBe(false)
    let [lastId, edits] = [14, 0]
    for (let round = 0; round < 5; round++) {
      const late = new Map<number, Order>()
      for (let count = roll(5); count > 0; count--) {
        pass((1 + roll(9)) * HOUR)
        const [order, status] = [anyOrder(), `${++edits}${"!".repeat(roll(3))}`]
        const kind = roll(4)
        if (kind === 0) shop.add({ id: ++lastId, status })
        else if (kind === 1 && items().length > 10 && !late.has(order.id)) shop.remove(order.id)
        else shop.edit(order.id, { status })
        if (kind > 1 && roll(2) === 0) late.set(order.id, order)
      }
      pass(MINUTE)
      const faults = {
        children: new Map(
          upTo(roll(4) === 0 ? 2 : 0).map(() => [anyOrder().id, BAD_CHILDREN[roll(4)] ?? broken])
        ),
        late: [...late.values()],
        longestMs: roll(3) === 0 ? 12 * HOUR : Infinity
      }
      const prune = roll(2) === 0
      const before = await ofCopy()
      const hasComplained = await complains(faults, prune, roll(4) === 0 ? 1 + roll(12) : Infinity)
      const [after, wanted] = [await ofCopy(), ofServer()]
      expect(after).toEqual(expect.arrayContaining(wanted.filter((row) => before.includes(row))))
      if (hasComplained) continue
      const isLive = (row: unknown) => items().some(({ id }) => `${row}`.startsWith(`${id} `))
      expect((prune ? after : after.filter(isLive)).sort()).toEqual(wanted.sort())
    }

    expect([await complains(NO_FAULTS, true), shop.warnings]).toEqual([false, []])
    expect((await ofCopy()).sort()).toEqual(ofServer().sort())
  })
})
