/**
 * Takes JSON apart without parsing its values, so that `20.50` keeps its digits and fields their
 * order. For valid JSON, such as `PagedResource.texts` gives.
 */
import { type Path, parsePath } from "./paging/path.js"
import { textAt } from "./text/jsonOutline.js"
import { JsonScanner } from "./text/jsonScanner.js"

/**
 * An object's fields in the order written, each value as its own text less the space between
 * tokens. Of a repeated name the last value counts. Gives `undefined` for anything but an object.
 */
export const fields = (json: string): Map<string, string> | undefined => {
  const scanner = new JsonScanner(json)
  if (!scanner.isAtObject) return undefined
  const found = new Map<string, string>()
  scanner.fields((name) => found.set(name, scanner.value()))
  return found
}

/** An array's elements, each as its own text. Gives `undefined` for anything but an array. */
export const elements = (json: string): Array<string> | undefined => {
  const scanner = new JsonScanner(json)
  return scanner.isAtArray ? scanner.elements(() => scanner.value()) : undefined
}

/**
 * A reader of the text at a path, which gives `undefined` where the path leads nowhere.
 *
 * @example
 * JsonText.at("price.value")('{"price": {"value": 20.50}}') // "20.50"
 */
export const at = (path: Path): ((json: string) => string | undefined) => {
  const keys = parsePath(path)
  return (json) => textAt(json, keys)
}
