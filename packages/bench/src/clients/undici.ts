import { request } from "undici"
import { type Body, pageUrl, readAll } from "./job.js"

await readAll(async (page) => (await (await request(pageUrl(page))).body.json()) as Body)
