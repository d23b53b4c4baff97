/**
 * pagepace for applications that do not use Effect: async iterables, promises and ordinary errors.
 */
import { makeFetch } from "./promise/fetch.js"
import {
  type ClientOptions,
  clientOptionNames,
  type ResourceOptions,
  refuseUnknown,
  resourceOptionNames
} from "./promise/options.js"
import { collect, iterate } from "./promise/paginate.js"
import { openSession } from "./promise/session.js"

export type { ClientOptions, ResourceOptions } from "./promise/options.js"

/** The options of a job that has a quota to itself. */
export interface Options<Item = unknown> extends ClientOptions, ResourceOptions<Item> {}

/** Jobs and requests that share one quota. */
export interface Client {
  /** Like the module's `paginate`. */
  readonly paginate: <Item = unknown>(
    url: string | URL,
    options?: ResourceOptions<Item>
  ) => AsyncIterable<Item>
  /** Like the module's `fetchAll`. */
  readonly fetchAll: <Item = unknown>(
    url: string | URL,
    options?: ResourceOptions<Item>
  ) => Promise<Array<Item>>
  /** Like `throttledFetch`'s. */
  readonly fetch: typeof fetch
  /** Closes the connections. An idle client does not keep the process alive, so this is optional. */
  readonly close: () => Promise<void>
}

const allOptionNames = [...clientOptionNames, ...resourceOptionNames]

/** Every item behind a paged URL, in order. Nothing is requested until the loop starts. */
export const paginate = <Item = unknown>(
  url: string | URL,
  options: Options<Item> = {}
): AsyncIterable<Item> => ({
  async *[Symbol.asyncIterator]() {
    refuseUnknown(options, allOptionNames)
    const session = openSession(options)
    try {
      yield* iterate(session, url, options)
    } finally {
      await session.close()
    }
  }
})

/** Every item behind a paged URL, in an array. */
export const fetchAll = async <Item = unknown>(
  url: string | URL,
  options: Options<Item> = {}
): Promise<Array<Item>> => {
  refuseUnknown(options, allOptionNames)
  const session = openSession(options)
  return collect(session, url, options).finally(session.close)
}

/** A client whose jobs and requests all share one quota for each origin. */
export const createClient = (options: ClientOptions = {}): Client => {
  refuseUnknown(options, clientOptionNames)
  const session = openSession(options)
  return {
    paginate: (url, resource = {}) => ({
      async *[Symbol.asyncIterator]() {
        refuseUnknown(resource, resourceOptionNames)
        yield* iterate(session, url, resource)
      }
    }),
    fetchAll: async (url, resource = {}) => {
      refuseUnknown(resource, resourceOptionNames)
      return collect(session, url, resource)
    },
    fetch: makeFetch(session, options.timeout),
    close: session.close
  }
}

/** A `fetch` that paces and retries, to hand to any SDK. */
export const throttledFetch = (options: ClientOptions = {}): typeof fetch =>
  createClient(options).fetch
