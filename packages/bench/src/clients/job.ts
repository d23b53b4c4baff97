/**
 * What every client program shares: its arguments, its output, and the retry loop that a user of a
 * bare limiter writes by hand.
 */
import { setTimeout as sleep } from "node:timers/promises"

export interface Rate {
  readonly limit: number
  readonly windowMs: number
}

export interface Job {
  readonly url: string
  /** Absent: the client is told nothing about the rate. */
  readonly rate?: Rate | undefined
  readonly inFlight: number
  readonly decode?: boolean | undefined
}

export interface Body {
  readonly pagination: { readonly page: number; readonly pages: number }
  readonly listings: ReadonlyArray<unknown>
}

export const job: Job = JSON.parse(process.argv[2] ?? "{}")

/** For limiters that must be given some rate. */
export const rate: Rate = job.rate ?? { limit: 1_000_000, windowMs: 1000 }

export const MOST_RETRIES = 100

export const pageUrl = (page: number): string => `${job.url}?page=${page}`

export const pagesAfter = ({ pagination }: Body): Array<number> =>
  Array.from({ length: pagination.pages - 1 }, (_, index) => index + 2)

export const print = (items: Iterable<unknown>): void => {
  let text = ""
  for (const item of items) text += `${JSON.stringify(item)}\n`
  process.stdout.write(text)
}

export class Refusal extends Error {
  constructor(readonly retryAfter: string | null) {
    super("The server refused the request.")
  }
}

export const fetchPage = async (page: number): Promise<Body> => {
  const response = await fetch(pageUrl(page))
  if (response.ok) return (await response.json()) as Body
  await response.arrayBuffer()
  throw new Refusal(response.headers.get("retry-after"))
}

/** `Retry-After` if there is one, else 200 ms doubling to 5 s, as pagepace's default. */
export const retryDelayMs = (error: unknown, retries: number): number => {
  if (!(error instanceof Refusal) || retries >= MOST_RETRIES) throw error
  return error.retryAfter ? Number(error.retryAfter) * 1000 : Math.min(5000, 200 * 2 ** retries)
}

export const retrying = (get: (page: number) => Promise<Body>) => {
  const attempt = (page: number, retries = 0): Promise<Body> =>
    get(page).catch(async (error: unknown) => {
      await sleep(retryDelayMs(error, retries))
      return attempt(page, retries + 1)
    })
  return attempt
}

/** Page 1, then the rest from a pool of workers, printed as they come. */
export const readAll = async (get: (page: number) => Promise<Body>): Promise<void> => {
  const first = await get(1)
  print(first.listings)
  const pages = pagesAfter(first).values()
  const worker = async (): Promise<void> => {
    for (const page of pages) print((await get(page)).listings)
  }
  await Promise.all(Array.from({ length: job.inFlight }, worker))
}
