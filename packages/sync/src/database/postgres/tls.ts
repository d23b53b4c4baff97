/** `sslmode` and its files, with the meanings that psql gives them. */
import { existsSync, readFileSync } from "node:fs"
import { homedir } from "node:os"
import { join } from "node:path"
import type { ConnectionOptions, checkServerIdentity } from "node:tls"
import type { Address, Settings } from "./settings.js"

/** Whether each try is encrypted. `no-verify` is node-postgres's name for `require`. */
const TRIES: Readonly<Record<string, ReadonlyArray<boolean>>> = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
  require: [true],
  "no-verify": [true],
  "verify-ca": [true],
  "verify-full": [true]
}

/** A file that was named must exist. The usual one need not. */
const readPem = (named: string | undefined, usual: string): string | undefined => {
  const path = named ?? join(homedir(), ".postgresql", usual)
  if (existsSync(path)) return readFileSync(path, "utf8")
  if (named === undefined) return undefined
  throw new Error(`the file ${named} does not exist. Correct the URL, or the PGSSL… variable`)
}

const modeOf = ({ sslmode, ssl, sslrootcert, sslnegotiation }: Settings): string => {
  if (sslmode !== undefined) return sslmode
  if (sslrootcert === "system") return "verify-full"
  if (ssl === "0" || ssl === "false") return "disable"
  return ssl !== undefined || sslnegotiation === "direct" ? "require" : "prefer"
}

/** The `ssl` option of each try at one address. Throws an `Error` that says what is wrong. */
export const tlsTries = (
  settings: Settings,
  { host, name }: Address,
  checkName: typeof checkServerIdentity
): Array<ConnectionOptions | false> => {
  const mode = modeOf(settings)
  if (!Object.hasOwn(TRIES, mode)) {
    throw new Error("sslmode must be disable, allow, prefer, require, verify-ca or verify-full")
  }
  if (host.startsWith("/") || mode === "disable") return [false]
  const { sslrootcert, sslcert, sslkey, sslcrl, sslpassword } = settings
  const ca = sslrootcert === "system" ? undefined : readPem(sslrootcert, "root.crt")
  const verifies =
    mode.startsWith("verify") ||
    sslrootcert === "system" ||
    (ca !== undefined && mode !== "no-verify")
  // A public CA signs for anyone, so its word counts only together with the name.
  const checksName = mode === "verify-full" || ca === undefined
  const options: ConnectionOptions = {
    ca,
    crl: readPem(sslcrl, "root.crl"),
    cert: readPem(sslcert, "postgresql.crt"),
    key: readPem(sslkey, "postgresql.key"),
    passphrase: sslpassword,
    rejectUnauthorized: verifies,
    checkServerIdentity: (_, certificate) => (checksName ? checkName(name, certificate) : undefined)
  }
  return (TRIES[mode] ?? []).map((isEncrypted) => isEncrypted && options)
}
