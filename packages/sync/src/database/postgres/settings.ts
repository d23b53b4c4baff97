/** What a `postgres://` URL means to psql: its own parts, then a service's, then the `PG…` variables. */
import { existsSync, readFileSync } from "node:fs"
import { homedir, userInfo } from "node:os"
import { join } from "node:path"

/** Values by libpq's keywords, such as `dbname` and `sslmode`. */
export type Settings = Readonly<Record<string, string | undefined>>

const URL_PARTS =
  /^postgres(?:ql)?:\/\/(?:([^:/?#]*)(?::([^/?#]*))?@)?([^/?#@]*)(?:\/([^?]*))?(?:\?(.*))?$/is
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:]*))(?::(\d*))?$/

const decode = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString())

const given = (entries: ReadonlyArray<ReadonlyArray<string | undefined>>): Settings =>
  Object.fromEntries(entries.filter(([, value]) => value))

/** The settings in a URL, or `undefined` if it is malformed. */
export const parseUrl = (url: string): Settings | undefined => {
  const [whole, user, password, hosts = "", dbname, query = ""] = URL_PARTS.exec(url.trim()) ?? []
  const addresses = hosts.split(",").map((address) => HOST_AND_PORT.exec(address))
  if (whole === undefined || addresses.includes(null)) return undefined
  const host = addresses.map((parts) => parts?.[1] ?? parts?.[2]).join()
  const port = addresses.map((parts) => parts?.[3]).join()
  const parameters = query.split("&").map((pair) => {
    const [, name = "", value = ""] = /^([^=]*)=(.*)$/s.exec(pair) ?? []
    // Programs that build a URL write a space as a plus, and no option of the server's needs a plus there.
    return [name, name === "options" ? value.replace(/(?<=-c)\+|\+(?=-)/g, " ") : value]
  })
  const parts = Object.entries({ user, password, host, port: /\d/.test(port) ? port : "", dbname })
  return given([...parts, ...parameters].map((pair) => pair.map((text = "") => decode(text))))
}

const VARIABLES = {
  host: "PGHOST",
  hostaddr: "PGHOSTADDR",
  port: "PGPORT",
  dbname: "PGDATABASE",
  user: "PGUSER",
  password: "PGPASSWORD",
  passfile: "PGPASSFILE",
  service: "PGSERVICE",
  options: "PGOPTIONS",
  application_name: "PGAPPNAME",
  connect_timeout: "PGCONNECT_TIMEOUT",
  channel_binding: "PGCHANNELBINDING",
  target_session_attrs: "PGTARGETSESSIONATTRS",
  sslmode: "PGSSLMODE",
  sslnegotiation: "PGSSLNEGOTIATION",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
  sslcrl: "PGSSLCRL"
}

const linesOf = (path: string): Array<string> =>
  existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/) : []

const serviceNamed = (name: string): Settings => {
  const { PGSERVICEFILE, PGSYSCONFDIR } = process.env
  const own = PGSERVICEFILE || join(homedir(), ".pg_service.conf")
  const shared = join(PGSYSCONFDIR || "/etc/postgresql-common", "pg_service.conf")
  const lines = [own, shared].flatMap(linesOf).map((line) => line.trim())
  const start = lines.indexOf(`[${name}]`) + 1
  if (start === 0) throw new Error(`${own} has no service named ${name}`)
  const end = lines.findIndex((line, at) => at >= start && line.startsWith("["))
  const section = lines.slice(start, end < 0 ? undefined : end)
  return given(section.map((line) => /^(\w+)=(.*)/.exec(line)?.slice(1) ?? []))
}

/** Cron and containers do not set `USER`, and a container's user may have no name. */
const systemUser = (): string => {
  try {
    return process.env.USER || userInfo().username
  } catch {
    throw new Error("the URL names no user. Put one in it, or in PGUSER")
  }
}

/** Fills in what the URL leaves out. Throws an `Error` that says what is wrong. */
export const withDefaults = (inUrl: Settings): Settings => {
  const fromEnv = given(Object.entries(VARIABLES).map(([key, name]) => [key, process.env[name]]))
  const service = inUrl.service ?? fromEnv.service
  const all = { ...fromEnv, ...(service && serviceNamed(service)), ...inUrl }
  const user = all.user ?? systemUser()
  return { dbname: user, ...all, user }
}

/** One place to connect to. */
export interface Address {
  /** A host, or the folder of a socket. */
  readonly host: string
  /** What the certificate and the password file call it. */
  readonly name: string
  readonly port: number
}

const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"]

/** The addresses to try, in order. With no host, those are the usual sockets and then localhost. */
export const addressesOf = ({ host = "", hostaddr = "", port = "" }: Settings): Array<Address> => {
  const [names, ports] = [host.split(","), port.split(",")]
  return (hostaddr || host).split(",").flatMap((host, at) => {
    const port = Number((ports.length > 1 ? ports[at] : ports[0]) || 5432)
    if (host !== "") return [{ host, name: names[at] || host, port }]
    const sockets = SOCKET_FOLDERS.filter((folder) => existsSync(join(folder, `.s.PGSQL.${port}`)))
    return [...sockets, "localhost"].map((host) => ({ host, name: "localhost", port }))
  })
}

/** The password that was given, or else the first that fits in `~/.pgpass`. */
export const passwordFor = (settings: Settings, { name, port }: Address): string => {
  if (settings.password !== undefined) return settings.password
  const wanted = [name.startsWith("/") ? "localhost" : name, port, settings.dbname, settings.user]
  for (const line of linesOf(settings.passfile ?? join(homedir(), ".pgpass"))) {
    const fields = Array.from(line.matchAll(/(?:^|:)((?:\\.|[^:\\])*)/g), ([, field = ""]) =>
      field.replace(/\\(.)/g, "$1")
    )
    const fits = wanted.every((value, at) => fields[at] === "*" || fields[at] === `${value}`)
    if (fits && fields[4]) return fields[4]
  }
  throw new Error("the server asks for a password, and none was given")
}
