export * from "effect4/Array"

/** Those that fail the test come first. */
export const partition = <A>(
  self: Iterable<A>,
  test: (item: A) => boolean
): [excluded: Array<A>, satisfying: Array<A>] => {
  const parts: [Array<A>, Array<A>] = [[], []]
  for (const item of self) parts[test(item) ? 1 : 0].push(item)
  return parts
}
