/** Opens one connection, at the first address and with the first encryption that works. */
import type { ConnectionOptions } from "node:tls"
import type Pg from "pg"
import { loadDriver } from "../driver.js"
import { type Address, addressesOf, passwordFor, type Settings } from "./settings.js"
import { tlsTries } from "./tls.js"

const CONNECT_SECONDS = 30

/** Soon enough that a load balancer keeps the connection through a long wait for quota. */
const KEEP_ALIVE_MS = 30_000

/** Settings of the server's that node-postgres takes in a URL, though psql does not. */
const TIMEOUTS = ["statement_timeout", "lock_timeout", "idle_in_transaction_session_timeout"]

const configOf = (
  settings: Settings,
  address: Address,
  ssl: ConnectionOptions | false
): Pg.ClientConfig => ({
  host: address.host,
  port: address.port,
  user: settings.user,
  database: settings.dbname,
  password: () => passwordFor(settings, address),
  options: settings.options,
  application_name: settings.application_name ?? settings.fallback_application_name ?? "pagepace",
  connectionTimeoutMillis: Number(settings.connect_timeout ?? CONNECT_SECONDS) * 1000,
  keepAlive: true,
  keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
  ssl,
  sslnegotiation: settings.sslnegotiation === "direct" ? "direct" : "postgres",
  enableChannelBinding: settings.channel_binding === "require",
  ...Object.fromEntries(TIMEOUTS.map((name) => [name, settings[name]]))
})

const checkTakesWrites = async (client: Pg.Client, settings: Settings): Promise<void> => {
  if (!/^(read-write|primary)$/.test(settings.target_session_attrs ?? "")) return
  const { rows } = await client.query("show transaction_read_only")
  if (rows[0].transaction_read_only === "on") throw new Error("the server is read-only")
}

/** That the server has or wants no encryption says less than what the other try met. */
const ABOUT_ENCRYPTION = /does not support SSL|no encryption|SSL off/

/** Another kind of encryption cannot help with these. */
const isUnreachable = ({ syscall, message }: NodeJS.ErrnoException): boolean =>
  syscall === "connect" || syscall === "getaddrinfo" || message === "timeout expired"

/** Rejects with the error that says most. */
export const openClient = async (settings: Settings): Promise<Pg.Client> => {
  const { Client } = await loadDriver<typeof Pg>("pg")
  const { checkServerIdentity } = await import("node:tls")
  const errors: Array<Error> = []
  for (const address of addressesOf(settings)) {
    for (const ssl of tlsTries(settings, address, checkServerIdentity)) {
      // The next statement reports a connection that broke while idle.
      const client = new Client(configOf(settings, address, ssl)).on("error", () => {})
      try {
        await client.connect()
        await checkTakesWrites(client, settings)
        return client
      } catch (error) {
        client.end().catch(() => {})
        errors.push(error as Error)
        if (isUnreachable(error as Error)) break
      }
    }
  }
  throw errors.find(({ message }) => !ABOUT_ENCRYPTION.test(message)) ?? errors[0]
}
