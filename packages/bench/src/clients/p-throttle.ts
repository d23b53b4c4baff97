import pThrottle from "p-throttle"
import { fetchPage, job, rate, readAll, retrying } from "./job.js"

const throttle = pThrottle({
  limit: rate.limit,
  interval: rate.windowMs,
  strict: job.rate !== undefined
})

await readAll(retrying(throttle(fetchPage)))
