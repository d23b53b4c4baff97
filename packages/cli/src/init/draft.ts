/** A project that is about to be printed. Everything in it is data, which `write.ts` turns into YAML. */

/** Keys of a project file, with their values. One that is `undefined` is left out. */
export type Keys = Readonly<Record<string, unknown>>

/** A list, or a child. */
export interface DraftList {
  readonly name: string
  readonly keys: Keys & { readonly url: string }
  /** Comments, to stand above it. */
  readonly notes: ReadonlyArray<string>
  readonly children: ReadonlyArray<DraftList>
}

/** A list that would not run, which becomes a comment. */
export interface LeftOut {
  readonly url: string
  readonly reason: string
}

export interface DraftSource {
  readonly name: string
  readonly keys: Keys
  readonly notes: ReadonlyArray<string>
  readonly lists: ReadonlyArray<DraftList>
  readonly leftOut: ReadonlyArray<LeftOut>
}

export interface Draft {
  readonly into: string
  readonly sources: ReadonlyArray<DraftSource>
}
