import type { Sync } from "pagepace/sync"
import { NAMES, refuseUnknown, toList } from "./decode.js"
import { makeFetch } from "./fetch.js"
import { fromEffect4 } from "./fromEffect4.js"
import type { Nested } from "./nested.js"
import type {
  ClientOptions,
  Lists,
  Objects,
  Options,
  ResourceOptions,
  SyncOptions
} from "./options.js"
import { collect, iterate } from "./paginate.js"
import type { PromisePlatform } from "./platform.js"
import { openSession, type Session } from "./session.js"

/** Jobs and requests that share one quota. */
export interface Client {
  /** Like the module's `paginate`. */
  readonly paginate: <Item = unknown, Each extends Lists = Lists, With extends Objects = Objects>(
    url: string | URL,
    options?: ResourceOptions<Item, Each, With>
  ) => AsyncIterable<Nested<Item, Each, With>>
  /** Like the module's `fetchAll`. */
  readonly fetchAll: <Item = unknown, Each extends Lists = Lists, With extends Objects = Objects>(
    url: string | URL,
    options?: ResourceOptions<Item, Each, With>
  ) => Promise<Array<Nested<Item, Each, With>>>
  /** Like the module's `sync`. */
  readonly sync: <Item = unknown>(
    url: string | URL,
    options: SyncOptions<Item>
  ) => Promise<Sync.Summary>
  /** Like `throttledFetch`'s. */
  readonly fetch: typeof fetch
  /**
   * Closes the connections, and ends what is under way with a `ClosedError`. An idle client does not
   * keep the process alive, so this is optional.
   */
  readonly close: () => Promise<void>
}

/** The functions of `pagepace/promise`. */
export interface Api {
  readonly paginate: <Item = unknown, Each extends Lists = Lists, With extends Objects = Objects>(
    url: string | URL,
    options?: Options<Item, Each, With>
  ) => AsyncIterable<Nested<Item, Each, With>>
  readonly fetchAll: <Item = unknown, Each extends Lists = Lists, With extends Objects = Objects>(
    url: string | URL,
    options?: Options<Item, Each, With>
  ) => Promise<Array<Nested<Item, Each, With>>>
  readonly sync: <Item = unknown>(
    url: string | URL,
    options: ClientOptions & SyncOptions<Item>
  ) => Promise<Sync.Summary>
  readonly createClient: (options?: ClientOptions) => Client
  readonly throttledFetch: (options?: ClientOptions) => typeof fetch
}

const syncIn = async (
  session: Session,
  url: string | URL,
  options: SyncOptions
): Promise<Sync.Summary> =>
  session.run(
    session.platform.sync(toList(session.options, url, await fromEffect4(options))),
    options.signal
  )

const makeClient = (platform: PromisePlatform, options: ClientOptions = {}): Client => {
  refuseUnknown(options, NAMES.client)
  const session = openSession(platform, options)
  return {
    paginate: (url, resource = {}) => ({
      async *[Symbol.asyncIterator]() {
        refuseUnknown(resource, NAMES.resource)
        yield* iterate(session, url, resource as ResourceOptions)
      }
    }),
    fetchAll: async (url, resource = {}) => {
      refuseUnknown(resource, NAMES.resource)
      return collect(session, url, resource as ResourceOptions)
    },
    sync: async (url, options) => {
      refuseUnknown(options, NAMES.sync)
      return syncIn(session, url, options as SyncOptions)
    },
    fetch: makeFetch(session),
    close: session.close
  }
}

/** The promise API on one platform. */
export const makeApi = (platform: PromisePlatform): Api => ({
  paginate: (url, options = {}) => ({
    async *[Symbol.asyncIterator]() {
      refuseUnknown(options, [...NAMES.client, ...NAMES.resource])
      const session = openSession(platform, options)
      try {
        yield* iterate(session, url, options as ResourceOptions)
      } finally {
        await session.close()
      }
    }
  }),
  fetchAll: async (url, options = {}) => {
    refuseUnknown(options, [...NAMES.client, ...NAMES.resource])
    const session = openSession(platform, options)
    try {
      return await collect(session, url, options as ResourceOptions)
    } finally {
      await session.close()
    }
  },
  sync: async (url, options) => {
    refuseUnknown(options, [...NAMES.client, ...NAMES.sync])
    const session = openSession(platform, options)
    return syncIn(session, url, options as SyncOptions).finally(session.close)
  },
  createClient: (options) => makeClient(platform, options),
  throttledFetch: (options) => makeClient(platform, options).fetch
})
