import type { Dispatcher, Pool as PoolType, ProxyAgent as ProxyAgentType } from "undici"
import connect from "undici/lib/api/api-connect.js"
import Pool from "undici/lib/dispatcher/pool.js"
import ProxyAgent from "undici/lib/dispatcher/proxy-agent.js"

/** undici's proxy agent, which works without undici's index having been loaded. */
export const proxyAgent = (
  uri: string,
  settings: PoolType.Options & { connect: NonNullable<ProxyAgentType.Options["requestTls"]> }
): Dispatcher =>
  new ProxyAgent({
    ...settings,
    uri,
    // Plain http is forwarded, as curl does it: many proxies open tunnels to port 443 only.
    proxyTunnel: false,
    // Given these, undici would speak TLS to a SOCKS proxy.
    ...(/^socks/i.test(uri) ? {} : { proxyTls: settings.connect }),
    requestTls: settings.connect,
    // A forwarding proxy's pool would get none of the settings.
    factory: (origin, own) => new Pool(origin, { ...settings, ...own }),
    // A tunnel is opened by `connect`, a method that only the index adds to every dispatcher.
    clientFactory: (origin, own) => Object.assign(new Pool(origin, own), { connect })
  })
