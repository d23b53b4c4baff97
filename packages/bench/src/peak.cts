// Preloaded into each client, to record its peak resident memory.
import fs = require("node:fs")

process.on("exit", () => {
  fs.writeFileSync(process.env.PEAK_FILE as string, String(process.resourceUsage().maxRSS))
})
