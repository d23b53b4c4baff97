/**
 * `pagepace/internal`: what our other packages need from the inside of core. It is not for users,
 * and any release may change it.
 */

export { ambientBudget, budgetOf, withBudget } from "./client/budget.js"
export { parseHttpUrl } from "./client/request/url.js"
export { check } from "./compose/check.js"
export { hasBound, wordsFor } from "./compose/children/address.js"
export type { Keeper } from "./compose/children/family.js"
export { openFamilies } from "./compose/children/given.js"
export { nestText } from "./compose/children/nest.js"
export { compositionOf, withLessons } from "./compose/composition.js"
export { textsOf, toRequest } from "./compose/placeholders.js"
export { capIn } from "./compose/ranges/caps.js"
export { optionsByLayer } from "./options/byLayer.js"
export { type Connection, layerOf, type Platform, type Services } from "./options/connection.js"
export { FLAGS, flagBehind, GROUPS, optionNames, type Parts } from "./options/definitions.js"
export { unwrittenFormat } from "./options/endings.js"
export { mentions } from "./options/flags/children.js"
export { type Context, makeContext } from "./options/flags/context.js"
export { KEYS, schemaDefinitions, schemaProperties } from "./options/flags/keys.js"
export { type Given, type Job, readJob } from "./options/flags/read.js"
export { decodeTextFile } from "./options/flags/textFile.js"
export { suggest, UsageError } from "./options/flags/UsageError.js"
export type { Flag, Value } from "./options/flags/values.js"
export * as values from "./options/flags/values.js"
export { type ChildList, type List, methodOf, resourceOf } from "./options/list.js"
export { checking } from "./options/validate.js"
export { onPage } from "./paging/job/fetch.js"
export { formatPath, getPath, type Keys } from "./paging/path.js"
export { ChangeOrder } from "./paging/read/changeOrder.js"
export { keyOf } from "./paging/read/itemKey.js"
export { fields, lists, normalize } from "./paging/read/names.js"
export { asked } from "./paging/route/parameters.js"
export { drain } from "./source/driver.js"
export { privateFieldsOf } from "./source/privacy.js"
export { estimateMs, extentOf, type Quota } from "./survey/cost.js"
export { type ChildCost, type Cost, type Survey, survey } from "./survey/survey.js"
export { TaggedError } from "./taggedError.js"
export { parseJson } from "./text/json.js"
export { JsonOutline } from "./text/jsonOutline.js"
export { PrivateFields } from "./text/privateFields.js"
export {
  decodePercent,
  isSecretName,
  isUnmistakableSecretName,
  looksRandom,
  redactUrl
} from "./text/redact.js"
