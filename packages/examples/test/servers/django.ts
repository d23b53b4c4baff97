import { fileURLToPath } from "node:url"
import { freePort, startProgram } from "../../../../test/support/programs.js"

/** Where Debian's package puts it, for Debian's own Python. */
export const REST_FRAMEWORK = "/usr/lib/python3/dist-packages/rest_framework"

/** Serves albums with ids from 1 at `/pages`, `/fixed`, `/offsets` and `/cursors`. */
export const startDjango = async (count: number) => {
  const port = await freePort()
  const script = fileURLToPath(new URL("django.py", import.meta.url))
  // Isolated, so that `import django` does not find the script itself.
  const stop = await startProgram("/usr/bin/python3", ["-I", script, `${port}`, `${count}`], port)
  return { origin: `http://127.0.0.1:${port}`, stop }
}
