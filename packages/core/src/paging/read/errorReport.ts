/** Tells an error that came with a 200 from a record, which may have an `error` or a `status` of its own. */
import { getPath, isObject } from "../path.js"
import { caveatsOf } from "./caveats.js"
import { normalize, whole } from "./names.js"

/** What a report of an error is made of. */
const OF_A_REPORT = whole(
  "(?:errors?|err|fault|exception)\\w*|ok|success|succeeded|status|stat|result|type|object",
  "(?:status|response)?code|messages?|msg|details?|reason|title|description|info|warnings?",
  "(?:request|trace|correlation|log)id|timestamp|time|took|path|instance|version|apiversion",
  "documentationurl|helpurl|meta|metadata|responsemetadata|extensions|jsonrpc"
)

/** GraphQL answers an error with `data: { node: null }`. */
const holdsNothing = (value: unknown): boolean =>
  value === null ||
  value === "" ||
  (typeof value === "object" && Object.values(value).every(holdsNothing))

/** Whether a body says that the request failed, and holds no record beside that. */
export const isErrorReport = (body: unknown): boolean => {
  const { failure, error, remark } = caveatsOf(body)
  if (!isObject(body) || !(failure ?? error)) return false
  const others = Object.keys(body)
    .filter((key) => !holdsNothing(body[key]))
    .map(normalize)
    .filter((name) => !OF_A_REPORT.test(name))
  if (others.includes("id") && !("jsonrpc" in body)) return false
  const outcome = failure && getPath(body, failure)
  // A payment or a build may be `failed`, with a reason.
  if (!error && /^failed$/i.test(String(outcome))) return false
  const isSaidTwice = failure !== undefined && (error ?? remark) !== undefined
  return others.every((name) => name === "id") || (isSaidTwice && outcome !== "failed")
}
