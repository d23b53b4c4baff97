import Bottleneck from "bottleneck"
import { fetchPage, job, readAll, retrying } from "./job.js"

// Its README advises minTime or maxConcurrent beside a reservoir. The second costs it no speed.
const limiter = new Bottleneck({
  maxConcurrent: job.inFlight,
  ...(job.rate && {
    reservoir: job.rate.limit,
    reservoirRefreshAmount: job.rate.limit,
    reservoirRefreshInterval: job.rate.windowMs
  })
})

// Its reservoir's timer does not keep Node running.
const keepAlive = setInterval(() => {}, 1000)
await readAll(retrying(limiter.wrap(fetchPage)))
clearInterval(keepAlive)
