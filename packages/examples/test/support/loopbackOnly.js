// Loaded before every sample. fetch, undici, node:http, TLS and ioredis all connect through here.
import { Socket } from "node:net"

const loopback = new Set(["127.0.0.1", "localhost", "::1"])

/** Wraps `Socket.prototype.connect`, so that it throws unless the target is a loopback port. */
export const guard = (connect) =>
  function connectToLoopbackOnly(...args) {
    const [first, second] = args.flat()
    const isPort = /^\d+$/.test(typeof first === "object" ? "" : String(first))
    const { host, path } = isPort
      ? { host: typeof second === "string" ? second : undefined }
      : typeof first === "string"
        ? { path: first }
        : first
    if (path || !loopback.has(host ?? "localhost")) {
      throw new Error(`A sample may reach only loopback ports, not ${path || host}.`)
    }
    return connect.apply(this, args)
  }

if (process.env.PAGEPACE_SAMPLE) Socket.prototype.connect = guard(Socket.prototype.connect)
