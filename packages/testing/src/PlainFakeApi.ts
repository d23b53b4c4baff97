/** A paged, rate-limited API to test against: on a loopback port, or behind a `fetch`. */
export {
  type Fetcher,
  type Limit,
  type Listing,
  listen,
  make,
  type Options,
  type Reply,
  type Request,
  type Served,
  type Server,
  type ServerOptions,
  type Service,
  type Summary
} from "./FakeApi.js"
