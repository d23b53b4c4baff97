/**
 * `pagepace/promise` in a browser or a worker: the same functions, on the global `fetch`. Nothing that
 * this file reaches may import from Node.
 */
import { ConfigurationError } from "pagepace"
import { makeApi } from "./promise/api.js"
import { onFetch } from "./promise/onFetch.js"

export * from "./promise/exports.js"

export const { paginate, fetchAll, sync, createClient, throttledFetch } = makeApi(onFetch)

export const run = (): Promise<never> =>
  Promise.reject(new ConfigurationError({ option: "project", problem: "it works only in Node." }))
