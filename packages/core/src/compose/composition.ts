/** What the combinators add to a resource. It is plain data, so their order does not matter. */
import type { PagedResource } from "../PagedResource.js"
import type { Lessons } from "../paging/lessons.js"
import type { Options } from "../paging/resource.js"
import type { When } from "../text/time.js"

/** The span of time that a resource covers. */
export interface Bounds {
  /** The value of `{{since}}`. Default: 1970. */
  readonly from?: When | undefined
  /** The value of `{{until}}`. Default: the job's start. */
  readonly to?: When | undefined
  /** The paths of the fields that tell items apart. Default: `dedupe`, else `id`. None keeps repeats. */
  readonly key?: ReadonlyArray<string> | undefined
}

/** Something that is fetched for each item. */
export interface Child {
  /** The field that it goes into. */
  readonly name: string
  /** A paged list, or one object. */
  readonly kind: "each" | "one"
  /** With its placeholders unfilled. */
  readonly request: Options["request"]
  /** What is fetched for each of its own items. */
  readonly children: ReadonlyArray<Child>
  /** @internal */
  readonly options: Options<never>
}

export interface Composition {
  readonly bounds: Bounds
  readonly children: ReadonlyArray<Child>
}

/** A resource's composition, which is empty for a plain one. */
export const compositionOf = (resource: PagedResource<unknown, unknown>): Composition =>
  (resource as { readonly composition?: Composition }).composition ?? { bounds: {}, children: [] }

/** The children, with lessons for each list among them. `lessonsFor` is told of those that it has. */
export const withLessons = (
  children: ReadonlyArray<Child>,
  lessonsFor: (name: string, own: Lessons | undefined) => Lessons
): Array<Child> =>
  children.map((child) => {
    if (child.kind === "one") return child
    const options = { ...child.options, lessons: lessonsFor(child.name, child.options.lessons) }
    return { ...child, options, children: withLessons(child.children, lessonsFor) }
  })
