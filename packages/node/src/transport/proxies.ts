/** Which proxy a URL goes through, by curl's rules for the environment's variables. */
import { BlockList, isIP } from "node:net"
import { ConfigurationError } from "pagepace"

/** A variable in lower case, or else in upper case. An empty one is not set. */
const variable = (name: string): readonly [name: string, value: string] | undefined =>
  [name, name.toUpperCase()]
    .map((spelling) => [spelling, process.env[spelling] ?? ""] as const)
    .find(([, value]) => value !== "")

/**
 * The URL of the proxy for a scheme, if there is one. Throws a `ConfigurationError`, which does not
 * quote it, as it may hold a password.
 */
export const proxyFor = (
  scheme: "http" | "https",
  given: string | false | undefined
): string | undefined => {
  const [option, text] =
    given === undefined
      ? (variable(`${scheme}_proxy`) ?? variable("all_proxy") ?? ["", ""])
      : ["proxy", given]
  if (!text) return undefined
  // undici leaves every name to a SOCKS proxy to look up, which is what the `h` asks for.
  const url = text.includes("://") ? text.replace(/^socks5h:/i, "socks5:") : `http://${text}`
  if (/^(https?|socks5?):/i.test(url) && URL.canParse(url)) return url
  const problem = "it is not a proxy's URL. Write one like http://host:3128 or socks5://host:1080."
  throw new ConfigurationError({ option, problem })
}

const bareHost = (host: string): string => host.replace(/^\[|\]|\.$/g, "").toLowerCase()

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4")

/** A name covers the names under it, and an address may be a network such as `10.0.0.0/8`. */
const covering = (entry: string): ((host: string) => boolean) => {
  const [address = "", bits] = entry.split("/")
  if (!isIP(address)) {
    const name = entry.replace(/^\*?\./, "")
    return (host) => entry === "*" || host === name || (!isIP(host) && host.endsWith(`.${name}`))
  }
  const whole = isIP(address) === 6 ? 128 : 32
  const prefix = bits === undefined ? whole : Number.parseInt(bits, 10)
  const network = new BlockList()
  if (prefix >= 0 && prefix <= whole) network.addSubnet(address, prefix, familyOf(address))
  return (host) => isIP(host) !== 0 && network.check(host, familyOf(host))
}

/** Tells whether a list such as `NO_PROXY` names a URL's host. An entry may end in a port. */
export const exemptions = (list = variable("no_proxy")?.[1] ?? ""): ((url: URL) => boolean) => {
  const entries = (list.match(/[^,\s]+/g) ?? []).map((entry) => {
    const [, host = entry, port] = /^(\[.*\]|[^:]+):(\d+)$/.exec(entry) ?? []
    return { covers: covering(bareHost(host)), port }
  })
  return (url) => {
    const ownPort = url.port || (url.protocol === "https:" ? "443" : "80")
    return entries.some(
      ({ covers, port = ownPort }) => port === ownPort && covers(bareHost(url.hostname))
    )
  }
}
