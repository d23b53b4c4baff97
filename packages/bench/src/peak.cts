// Preloaded into each measured process, to leave its peak resident size in a file.
import fs = require("node:fs")

/** On Linux `maxRSS` starts at the size of the parent, which holds the server's pages. */
const peakKiB = (): string => {
  const status = fs.existsSync("/proc/self/status") && fs.readFileSync("/proc/self/status", "utf8")
  return /VmHWM:\s*(\d+)/.exec(status || "")?.[1] ?? `${process.resourceUsage().maxRSS}`
}

process.on("exit", () => fs.writeFileSync(process.env.PEAK_FILE ?? "", peakKiB()))
