import { execFile } from "node:child_process"
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { freePort, locate, startProgram } from "../../../../test/support/programs.js"

/** Where Debian's package puts it. */
export const MEDIAWIKI = "/usr/share/mediawiki"

const SETTINGS = `
$wgPingback = false;
$wgUseInstantCommons = false;
$wgJobRunRate = 0;
$wgCacheDirectory = __DIR__;
$wgUploadDirectory = __DIR__;
`

/** A wiki on SQLite and PHP's own server, with its main page and one for each title. */
export const startMediaWiki = async (titles: ReadonlyArray<string>) => {
  const folder = mkdtempSync(join(tmpdir(), "pagepace-wiki-"))
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const env = { ...process.env, MW_CONFIG_FILE: join(folder, "LocalSettings.php") }
  const maintain = (script, args) =>
    promisify(execFile)(locate("php"), [join(MEDIAWIKI, "maintenance", script), ...args], { env })

  await maintain("install.php", [
    ...["--dbtype=sqlite", `--dbpath=${folder}`, `--confpath=${folder}`, "--skins=Vector"],
    ...[`--server=${origin}`, "--scriptpath=", "--pass=only-on-loopback", "Test", "Admin"]
  ])
  appendFileSync(env.MW_CONFIG_FILE, SETTINGS)
  const write = (titles: ReadonlyArray<string>, text: string) => {
    const files = titles.map((title) => join(folder, `${title}.txt`))
    for (const file of files) writeFileSync(file, text)
    return maintain("importTextFiles.php", ["--rc", "--overwrite", ...files])
  }
  const remove = (titles: ReadonlyArray<string>) => {
    writeFileSync(join(folder, "doomed"), titles.join("\n"))
    return maintain("deleteBatch.php", [join(folder, "doomed")])
  }
  await write(titles, "An album. See [[Main Page]].")

  const args = ["-d", "opcache.enable_cli=1", "-S", `127.0.0.1:${port}`, "-t", MEDIAWIKI]
  const stop = await startProgram("php", args, port, env)
  return {
    origin,
    write,
    remove,
    stop: () => stop().then(() => rmSync(folder, { recursive: true }))
  }
}
