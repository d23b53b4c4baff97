/** The entry point. It runs only the modules that the command at hand needs. */

import { UsageError } from "pagepace/internal"
import manifest from "../../../package.json" with { type: "json" }
import { help } from "./args/help.js"
import { readInvocation } from "./args/invocation.js"
import { ExitCode } from "./ExitCode.js"
import { complain, exit } from "./terminal.js"

const load = {
  get: () => import("./commands/get.js"),
  sync: () => import("./commands/sync.js"),
  init: () => import("./commands/init.js"),
  run: () => import("./commands/run.js"),
  plan: () => import("./commands/plan.js"),
  status: () => import("./commands/status.js"),
  inspect: () => import("./commands/inspect.js"),
  demo: () => import("./commands/demo.js"),
  serve: () => import("./commands/serve.js")
}

const print = (text: string) =>
  new Promise<number>((resolve) => process.stdout.write(text, () => resolve(ExitCode.done)))

const main = async (args: ReadonlyArray<string>): Promise<number> => {
  const invocation = readInvocation(args)
  if (invocation.kind === "help") return print(help(invocation.command))
  if (invocation.kind === "version") return print(`${manifest.version}\n`)
  const { command, values, given, words } = invocation
  const [{ run }, { runCommand }] = await Promise.all([load[command](), import("./runCommand.js")])
  return runCommand(() => run(values, given, words))
}

const fail = (error: unknown) => {
  complain(error instanceof Error ? error.message : String(error))
  exit(error instanceof UsageError ? ExitCode.usage : ExitCode.failed)
}

// A write hears of a closed pipe through its own callback.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {})
process.on("uncaughtException", fail)
main(process.argv.slice(2)).then(exit, fail)
