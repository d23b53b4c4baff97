import { spawn } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { delimiter, dirname, join, resolve } from "node:path"

export const root = resolve(import.meta.dirname, "../../../..")
export const cli = join(root, "packages/cli/dist/pagepace.js")

const timeLimitMs = 90_000

/** A folder in which samples import the built `pagepace`, and can reach only loopback. */
export const makeScratch = (variables: Readonly<Record<string, string>>) => {
  const parent = join(root, "packages/examples/.cache")
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(join(parent, "docs-"))

  const write = (path: string, text: string, mode = 0o644) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text, { mode })
  }
  write("package.json", '{ "type": "module" }')
  write("bin/pagepace", `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`, 0o755)

  /** Makes `effect` mean Effect 4 in a folder. */
  const installEffect4 = (path: string) => {
    mkdirSync(join(folder, path, "node_modules"), { recursive: true })
    symlinkSync(join(root, "node_modules/effect4"), join(folder, path, "node_modules/effect"))
  }

  const env = {
    ...variables,
    PATH: [join(folder, "bin"), process.env.PATH].join(delimiter),
    NODE_OPTIONS: `--import=${new URL("loopbackOnly.js", import.meta.url)}`,
    PAGEPACE_SAMPLE: "1",
    NO_COLOR: "1"
  }

  /** Runs a program to its end. One that never ends by itself gets Ctrl-C when it prints `until`. */
  const run = (cwd: string, [program = "", ...args]: ReadonlyArray<string>, until?: RegExp) =>
    new Promise<{ code: number | null; output: string }>((done, reject) => {
      mkdirSync(join(folder, cwd), { recursive: true })
      // In a process group of its own, so that a whole pipeline can be stopped.
      const child = spawn(program, args, {
        cwd: join(folder, cwd),
        env,
        detached: true,
        stdio: ["ignore", "pipe", "pipe"]
      })
      const signal = (name: NodeJS.Signals) => child.pid && process.kill(-child.pid, name)
      const timer = setTimeout(signal, timeLimitMs, "SIGKILL")
      let output = ""
      let stopped = false
      const hear = (chunk: Buffer) => {
        output = (output + chunk).slice(-100_000)
        if (stopped || !until?.test(output)) return
        stopped = true
        signal("SIGINT")
      }
      child.stdout.on("data", hear)
      child.stderr.on("data", hear)
      child.on("error", reject).on("close", (code) => {
        clearTimeout(timer)
        done({ code: stopped ? 0 : code, output })
      })
    })

  return {
    folder,
    env,
    write,
    installEffect4,
    run,
    remove: () => rmSync(folder, { recursive: true, force: true })
  }
}

export type Scratch = ReturnType<typeof makeScratch>
