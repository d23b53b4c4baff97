/** The loop that one writes by hand: follow the next link, and wait when told to. */
import { setTimeout as sleep } from "node:timers/promises"

for (let url = process.argv[2]; url; ) {
  const response = await fetch(url)
  const items = (await response.json()) as Array<unknown>
  if (response.status === 429) await sleep(1000 * Number(response.headers.get("retry-after")))
  else {
    for (const item of items) console.log(JSON.stringify(item))
    url = /<([^>]+)>; rel="next"/.exec(response.headers.get("link") ?? "")?.[1]
  }
}
