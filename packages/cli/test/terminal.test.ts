import { describe, expect, it } from "vitest"
import { needs } from "../../../test/support/programs.js"
import { startApi, useCommand } from "./support.js"

const { run } = useCommand()

const GREEN = "\x1b[32m"
const ERASE_LINE = "\x1b[2K"

// util-linux's `script` gives the command a real terminal.
describe.runIf(process.platform === "linux" && needs("script"))("on a terminal", () => {
  const screenOf = async (env: Record<string, string>) => {
    const limit = { requests: 3, window: "3 seconds" } as const
    const api = await startApi({ limit, dialect: "ietf" })
    const within = 'script -qec "$(printf "%q " "$@")" /dev/null'
    const { code, stdout } = await run(["get", api.url, "-o", "/dev/null"], { within, env })
    expect(code).toBe(0)
    return stdout
  }

  it("a bar counts down the wait, and makes way for the summary", async () => {
    const screen = await screenOf({ TERM: "xterm" })
    expect(screen).toContain(`${GREEN}█`)
    expect(screen).toMatch(/waiting \ds for the server's quota/)
    expect(screen.slice(screen.lastIndexOf(ERASE_LINE))).toMatch(/^[^█░]*Done:.* 250 items/)
  })

  it("NO_COLOR leaves the bar plain", async () => {
    const screen = await screenOf({ TERM: "xterm", NO_COLOR: "1" })
    expect(screen).toContain("█░")
    expect(screen).not.toContain(GREEN)
  })
})
