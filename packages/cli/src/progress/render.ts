import type { RateLimiter } from "pagepace"
import type { Paint } from "../terminal.js"
import { countdown, counted, number } from "../words.js"

/** A job at one moment. No count is above its total, and what is not known yet is `undefined`. */
export interface Snapshot {
  readonly items: number
  readonly totalItems: number | undefined
  readonly pages: number
  readonly totalPages: number | undefined
  readonly itemsPerSecond: number | undefined
  readonly etaMs: number | undefined
  readonly quota: { readonly remaining: number; readonly limit: number | undefined } | undefined
  readonly belief?: RateLimiter.Status["belief"]
  /** `reason` follows "waiting 5s". */
  readonly wait: { readonly ms: number; readonly reason: string } | undefined
}

const BAR_WIDTH = { least: 8, most: 30 }

export const outOf = (done: number, total: number | undefined, noun: string) =>
  total === undefined ? counted(done, noun) : `${number(done)}/${counted(total, noun)}`

const shareDone = ({ items, totalItems, pages, totalPages }: Snapshot) => {
  if (totalItems) return items / totalItems
  return totalPages ? pages / totalPages : undefined
}

const counts = ({ items, totalItems, pages, totalPages, etaMs }: Snapshot) => [
  outOf(items, totalItems, "item"),
  outOf(pages, totalPages, "page"),
  ...(etaMs === undefined ? [] : [`ETA ${countdown(etaMs)}`])
]

const speed = (itemsPerSecond: number) =>
  itemsPerSecond >= 10
    ? `${number(itemsPerSecond)} items/s`
    : `${number(itemsPerSecond * 60)} items/min`

const quotaLeft = ({ quota }: Snapshot) =>
  quota
    ? [`quota ${number(quota.remaining)}${quota.limit ? `/${number(quota.limit)}` : ""} left`]
    : []

const pace = (snapshot: Snapshot) => [
  ...(snapshot.itemsPerSecond === undefined ? [] : [speed(snapshot.itemsPerSecond)]),
  ...quotaLeft(snapshot)
]

/** The server's limit, with its rate written as `--rate` takes it. */
export const believed = ({ isSure, description }: NonNullable<Snapshot["belief"]>): string =>
  isSure ? description : `probably ${description}`

const limit = ({ belief }: Snapshot) => (belief ? [`limit ${believed(belief)}`] : [])

const waiting = ({ wait }: Snapshot) =>
  wait ? [`waiting ${countdown(wait.ms)} ${wait.reason}`] : []

/** What holds a job back, which is the same for all lists of a source. */
export const quotaAndWait = (snapshot: Snapshot): Array<string> => [
  ...quotaLeft(snapshot),
  ...waiting(snapshot)
]

/** The progress as one plain line, for a log. */
export const renderLine = (snapshot: Snapshot): string =>
  [...counts(snapshot), ...pace(snapshot), ...limit(snapshot), ...waiting(snapshot)].join(", ")

/** The progress as a few lines for a terminal. The bar shrinks to fit, and then goes. */
export const renderBar = (snapshot: Snapshot, columns: number, paint: Paint): string => {
  const share = shareDone(snapshot)
  const percent = share === undefined ? [] : [`${Math.floor(share * 100)}%`.padStart(4)]
  const text = [...percent, ...counts(snapshot)].join("  ")
  // Room in tens, so that the bar does not twitch as the numbers grow.
  const width = Math.min(BAR_WIDTH.most, columns - 1 - Math.ceil((text.length + 1) / 10) * 10)
  const filled = Math.floor((share ?? 0) * width)
  const bar =
    share === undefined || width < BAR_WIDTH.least
      ? ""
      : `${paint("green", "█".repeat(filled))}${paint("dim", "░".repeat(width - filled))} `
  const details = [
    ...pace(snapshot).map((words) => paint("dim", words)),
    ...waiting(snapshot).map((words) => paint("yellow", words))
  ]
  const belief = limit(snapshot).map((words) => paint("dim", words))
  return [`${bar}${text}`, details.join("  "), ...belief].join("\n")
}
