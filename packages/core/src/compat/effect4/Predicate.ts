export * from "effect4/Predicate"
// Effect 4's own `isObject` leaves out arrays and functions.
export { isObject as isRecord, isObjectKeyword as isObject } from "effect4/Predicate"
