// Follows each guide as a reader would: its commands in order, in one folder, with the servers that
// it starts. A command that is meant to fail says so, as in `# exits 1`.
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { freePort, needs, startProgram } from "../../../test/support/programs.js"
import { blocksIn, commandsIn, isGuide, readPages } from "./support/samples.js"
import { makeScratch, root } from "./support/scratch.js"

const scratch = makeScratch({})
afterAll(scratch.remove)

/** Counts and times differ from run to run, and warnings with them. A line's label does not. */
const labelsIn = (output: string) =>
  [...new Set(output.match(/^(Size|Complete|Stopped|Unproven|Incomplete|Done|error):/gm))].sort()

const withFreePorts = async (markdown: string) => {
  const ports = { 8080: await freePort(), 8081: await freePort() }
  return markdown.replace(/\b808[01]\b/g, (port) => `${ports[port]}`)
}

test.for(readPages(root).filter(isGuide))(
  "$page can be followed",
  { timeout: 200_000 },
  async ({ page, markdown }, { skip, onTestFinished }) => {
    skip(/^sqlite3 /m.test(markdown) && !needs("sqlite3"), "needs sqlite3")
    const blocks = blocksIn({ page, markdown: await withFreePorts(markdown) })
    const folder = page.replace(/\W+/g, "-")
    scratch.write(`${folder}/package.json`, "{}")

    /** The port of a command that starts a server. */
    const portOf = (command: string) => {
      const script = blocks.find(({ file }) => command === `node ${file}`)?.code ?? ""
      return (/^pagepace serve --port (\d+)/.exec(command) ?? /listen\((\d+)/.exec(script))?.[1]
    }
    const exports: Array<string> = []
    const follow = async (command: string) => {
      const port = portOf(command)
      if (port) {
        const line = `cd "${join(scratch.folder, folder)}" && exec ${command}`
        onTestFinished(await startProgram("bash", ["-c", line], Number(port), scratch.env))
        return ""
      }
      if (command.startsWith("export ")) exports.push(command)
      const script = [...exports, command].join("\n")
      const { code, output } = await scratch.run(folder, ["bash", "-c", script])
      expect(code, `${command}\n${output}`).toBe(Number(/# exits (\d+)$/.exec(command)?.[1] ?? 0))
      return output
    }

    expect(blocks.map(({ language }) => language)).toContain("sh")
    for (const [at, { place, language, file, code }] of blocks.entries()) {
      if (file) scratch.write(`${folder}/${file}`, code)
      if (language !== "sh") continue
      let output = ""
      for (const command of commandsIn(code)) output += await follow(command)
      const shown = blocks[at + 1]
      if (shown?.language !== "text") continue
      expect(labelsIn(output), `${place}\n${output}`).toEqual(labelsIn(shown.code))
    }
  }
)
