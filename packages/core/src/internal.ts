/**
 * `pagepace/internal`: what our other packages need from the inside of core. It is not for users,
 * and any release may change it.
 */
export { checking } from "./options/validate.js"
