/** Fetches all that lies under an item. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { InvalidRequestError } from "../../client/errors.js"
import { withOptions } from "../../client/withOptions.js"
import { checking } from "../../options/validate.js"
import { DetectionError, ForeignLinkError } from "../../paging/errors.js"
import { listRecipe } from "../../paging/job/list.js"
import type { ListOptions } from "../../paging/job/options.js"
import { Lessons } from "../../paging/lessons.js"
import { isObject } from "../../paging/path.js"
import type { Options, Page } from "../../paging/resource.js"
import type { Memory } from "../../source/ahead.js"
import type { End, FetchError, Fetching, Records, Services } from "../../source/source.js"
import { redactUrl } from "../../text/redact.js"
import type { Child } from "../composition.js"
import { type Placeholder, type Request, toRequest, UnfitValue } from "../placeholders.js"
import { type BoundArgument, boundArguments, type Span, saysNoChange } from "../ranges/formats.js"
import { verdictOn } from "../verdicts.js"
import {
  type Ancestors,
  addressOf,
  checkChildren,
  ITEM,
  originOf,
  placeholdersOf,
  valuesOf
} from "./address.js"
import { ItemsPath } from "./itemsPath.js"
import { listOf, type Nested, NOTHING, nest, type Sent } from "./nest.js"
import { Objects } from "./objects.js"
import type { Note } from "./report.js"

/** The items whose children are under way at once, unless `concurrency` says. */
const DEFAULT_WINDOW = 64

/** The lists of a child that start together. Each that ends adds one, so the rest have its lessons. */
const FIRST_LISTS = 3

const GONE = [404, 410]

/** What all the fetches of one child share. */
interface Shared {
  readonly request: Request
  readonly placeholders: ReadonlyArray<Placeholder>
  readonly bounds: ReadonlyArray<BoundArgument>
  readonly lessons: Lessons
  readonly itemsPath: ItemsPath
  readonly objects: Objects
  readonly gate: Effect.Semaphore
  width: number
}

/** Takes the lists under one item as they come. In the item they are then nested as `[]`. */
export interface Keeper {
  /** Starts a list. What it gives takes each page's texts, and gives a keeper for each item. */
  readonly list: (child: Child) => (texts: ReadonlyArray<string>) => ReadonlyArray<Keeper>
  /** Takes an item of a list, with its own children nested. */
  readonly keep?: (text: string) => void
  /** Told that what came of a child may not be all that the server has. */
  readonly markPartial: (child: Child, why: "doubt" | "noChange") => void
  /** Told that a child has failed. If it gives `true` the child is `null`, and the job goes on. */
  readonly takeFailure?: (child: Child, error: FetchError) => boolean
}

/** An item's children, what there is to say of them, and how much JSON they came as. */
export interface Found {
  readonly children: Nested
  readonly notes: ReadonlyArray<Note>
  readonly bytes: number
}

/** The way down from one outermost item. */
interface Descent {
  readonly ancestors: Ancestors
  /** The page that held the item. */
  readonly page: Pick<Page<unknown>, "number" | "url">
  readonly keeper: Keeper | undefined
  readonly found: { readonly notes: Array<Note>; bytes: number }
}

/** A child that fails ends the job, perhaps with the verdict on its list. */
type Descending<A> = Effect.Effect<A, End, Services>

const asEnd = (error: FetchError): End => ({ error, warnings: [] })

/** The children of one job. */
export class Family {
  readonly window: number
  readonly close: Effect.Effect<void>
  readonly #parent: Request
  readonly #shared = new Map<Child, Shared>()

  private constructor(
    private readonly options: Options<never>,
    private readonly children: ReadonlyArray<Child>,
    private readonly span: Span,
    private readonly memory: Memory,
    private readonly scope: Scope.CloseableScope
  ) {
    checkChildren(children)
    this.#parent = toRequest(options.request)
    this.window = Math.min(options.concurrency ?? DEFAULT_WINDOW, Number.MAX_SAFE_INTEGER)
    this.close = Scope.close(scope, Exit.void)
  }

  /** `options` are the parent's. */
  static make(
    options: Options<never>,
    children: ReadonlyArray<Child>,
    span: Span,
    memory: Memory
  ): Fetching<Family> {
    return Effect.flatMap(Scope.make(), (scope) =>
      checking(() => new Family(options, children, span, memory, scope))
    )
  }

  /** Fetches the children of an item, which is given as the server sent it. */
  fetch(raw: unknown, page?: Descent["page"], keeper?: Keeper): Descending<Found> {
    return Effect.suspend(() => {
      const found = { notes: [], bytes: 0 }
      const ancestors = new Map([[ITEM, raw]])
      const where = page ?? { number: 1, url: redactUrl(this.#parent.url) }
      const all = this.#all(this.children, raw, { ancestors, page: where, keeper, found })
      return Effect.map(all, (children) => ({ ...found, children }))
    })
  }

  #sharedBy(child: Child): Shared {
    const width = child.kind === "each" ? Math.min(FIRST_LISTS, this.window) : this.window
    const shared = this.#shared.get(child) ?? {
      request: toRequest(child.request),
      placeholders: placeholdersOf(child),
      bounds: boundArguments(child.request),
      lessons: new Lessons(),
      itemsPath: new ItemsPath(child.name, child.options.items),
      objects: new Objects(child.options, this.scope),
      gate: Effect.unsafeMakeSemaphore(width),
      width
    }
    this.#shared.set(child, shared)
    return shared
  }

  #all(children: ReadonlyArray<Child>, raw: unknown, descent: Descent): Descending<Nested> {
    const fetchOne = (child: Child): Descending<readonly [string, Sent]> => {
      if (isObject(raw) && Object.hasOwn(raw, child.name)) {
        const warning = "this replaces the items' own field. To keep both, choose another name."
        descent.found.notes.push({ child, kind: "replaced", warning })
      }
      const isTaken = ({ error }: End): boolean =>
        error !== undefined && descent.keeper?.takeFailure?.(child, error) === true
      return this.#child(child, descent).pipe(
        Effect.catchIf(isTaken, () => Effect.succeed(NOTHING)),
        Effect.map((sent) => [child.name, sent])
      )
    }
    return Effect.forEach(children, fetchOne, { concurrency: children.length })
  }

  #child(child: Child, descent: Descent): Descending<Sent> {
    return Effect.gen(this, function* () {
      const values = this.#sharedBy(child).placeholders.map(valuesOf(descent.ancestors, this.span))
      if (values.some((value) => (value ?? "") === "")) {
        descent.found.notes.push({ child, kind: values.includes(undefined) ? "absent" : "empty" })
        return NOTHING
      }
      const { request, homeOrigin } = yield* Effect.mapError(this.#address(child, descent), asEnd)
      const from = <A>(fetching: Fetching<A>): Fetching<A> =>
        homeOrigin ? withOptions(fetching, { homeOrigin }) : fetching
      return yield* child.kind === "one"
        ? this.#object(child, from(this.#sharedBy(child).objects.get(request)), descent)
        : this.#list(child, request, from, descent)
    })
  }

  /** Naming the parent's origin as home keeps the client's credentials from any other. */
  #address(
    child: Child,
    { ancestors, page }: Descent
  ): Fetching<{ readonly request: Request; readonly homeOrigin: string | undefined }> {
    const template = this.#sharedBy(child).request
    const home = originOf(this.#parent.url) ?? originOf(page.url)
    try {
      const address = addressOf(template, this.#parent, home, valuesOf(ancestors, this.span))
      const { request, foreignOrigin: origin } = address
      const allowed = child.options.allowedOrigins ?? this.options.allowedOrigins ?? []
      const isRefused = address.isLink && home && !allowed.map(originOf).includes(origin)
      return origin && isRefused
        ? new ForeignLinkError({ page: page.number, url: page.url, origin })
        : Effect.succeed({ request, homeOrigin: origin && home })
    } catch (error) {
      if (!(error instanceof UnfitValue)) throw error
      const problem = `for an item of page ${page.number}, ${error.message}`
      const { method, url } = template
      return new InvalidRequestError({ method, url: redactUrl(url), problem })
    }
  }

  /** A child that the server does not have is `null`, and a list with no change is empty. */
  #missing(child: Child, end: End, { found, keeper }: Descent): Descending<Sent> {
    const { error } = end
    if (saysNoChange(error, child.request)) {
      keeper?.markPartial(child, "noChange")
      found.notes.push({ child, kind: "found" })
      return Effect.succeed(child.kind === "each" ? listOf([]) : NOTHING)
    }
    if (error?._tag !== "StatusError" || !GONE.includes(error.status)) return Effect.fail(end)
    found.notes.push({ child, kind: "gone", error })
    return Effect.succeed(NOTHING)
  }

  #object(child: Child, fetching: Fetching<Sent>, descent: Descent): Descending<Sent> {
    return Effect.matchEffect(fetching, {
      onFailure: (error) => this.#missing(child, asEnd(error), descent),
      onSuccess: (sent) => {
        descent.found.notes.push({ child, kind: "found" })
        descent.found.bytes += sent.text.length
        return Effect.succeed(sent)
      }
    })
  }

  /** Reads a list, with the children of its own items. `from` names the home of its requests. */
  #list(
    child: Child,
    request: Request,
    from: <A>(fetching: Fetching<A>) => Fetching<A>,
    descent: Descent
  ): Descending<Sent> {
    const shared = this.#sharedBy(child)
    const own = child.options
    const options: ListOptions = {
      ...own,
      request,
      bounds: shared.bounds,
      findItems: shared.itemsPath.find,
      lessons: own.lessons ?? shared.lessons,
      strict: own.strict ?? this.options.strict,
      allowShortfall: own.allowShortfall ?? this.options.allowShortfall,
      allowedOrigins: own.allowedOrigins ?? this.options.allowedOrigins
    }
    const { notes } = descent.found
    const reading = Effect.gen(this, function* () {
      const opening = from(listRecipe.open(options, { memory: this.memory }))
      const list = yield* Effect.acquireRelease(
        Effect.mapError(opening, asEnd),
        ({ close }) => close
      )
      const keepersOf = descent.keeper?.list(child)
      const pages: Array<ReadonlyArray<Sent>> = []
      while (true) {
        const { records, warnings, end } = yield* Effect.mapError(from(list.next), asEnd)
        for (const warning of [...warnings, ...(end?.warnings ?? [])]) {
          notes.push({ child, kind: "warned", warning })
        }
        if (end?.verdict) own.onVerdict?.(end.verdict)
        const verdict = end?.verdict && verdictOn(`in a list of ${child.name}`, end.verdict)
        if (end?.error) {
          // Half a list must not pass for none.
          const failure = { ...asEnd(end.error), verdict }
          const hasBegun = records !== undefined || pages.length > 0
          return yield* hasBegun ? Effect.fail(failure) : this.#missing(child, failure, descent)
        }
        if (records) pages.push(yield* this.#descend(child, records, keepersOf, descent))
        if (end === undefined) continue
        const { problem } = shared.itemsPath
        const url = records?.page.url ?? descent.page.url
        const error = problem
          ? new DetectionError({ page: 1, url, option: "items", problem })
          : undefined
        notes.push({ child, kind: error ? "leftOut" : "found", verdict, error })
        if (verdict?.kind === "Incomplete" || verdict?.doubt)
          descent.keeper?.markPartial(child, "doubt")
        return listOf(pages.flat())
      }
    })
    const widen = Effect.suspend(() =>
      shared.width < this.window ? shared.gate.resize(++shared.width) : Effect.void
    )
    return reading.pipe(Effect.scoped, Effect.ensuring(widen), shared.gate.withPermits(1))
  }

  /** The items of a page with their own children, less those that a keeper has taken. */
  #descend(
    child: Child,
    { page, raws, texts: textsOf }: Records,
    keepersOf: ReturnType<Keeper["list"]> | undefined,
    descent: Descent
  ): Descending<ReadonlyArray<Sent>> {
    const texts = textsOf()
    const keepers = keepersOf?.(texts)
    const items = texts.map((text, at) => ({ text, value: page.items[at] }))
    for (const text of texts) descent.found.bytes += text.length
    const withChildren = (item: Sent, at: number): Descending<Sent> => {
      const ancestors = new Map([...descent.ancestors, [child.name, raws[at]]])
      const below = { ...descent, ancestors, keeper: keepers?.[at] }
      return Effect.map(this.#all(child.children, raws[at], below), (all) => nest(item, all))
    }
    const nested =
      child.children.length === 0
        ? Effect.succeed(items)
        : Effect.forEach(items, withChildren, { concurrency: this.window })
    if (keepers === undefined) return nested
    return Effect.map(nested, (all) => {
      for (const [at, { text }] of all.entries()) keepers[at]?.keep?.(text)
      return []
    })
  }
}
