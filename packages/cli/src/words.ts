/** Numbers and times as people read them. `toLocaleString` would add 20 ms to start-up. */

/** `1234567` as `1,234,567`. */
export const number = (value: number): string =>
  `${Math.round(value)}`.replace(/\B(?=(\d{3})+$)/g, ",")

/** `1 page`, `1,200 pages`. */
export const counted = (value: number, one: string, many = `${one}s`): string =>
  `${number(value)} ${value === 1 ? one : many}`

const UNITS = [
  ["d", 86_400],
  ["h", 3600],
  ["m", 60],
  ["s", 1]
] as const

/** `0.25s`, `9.6s`, `43s`, `2m 05s`, `3h`. */
export const span = (ms: number): string => {
  if (ms < 59_500) return `${Number((ms / 1000).toFixed(ms < 1000 ? 2 : 1))}s`
  const seconds = Math.round(ms / 1000)
  const at = UNITS.findIndex(([, size]) => seconds >= size)
  const [unit, size] = UNITS[at] ?? UNITS[2]
  const [smallUnit, smallSize] = UNITS[at + 1] ?? UNITS[3]
  const rest = Math.floor((seconds % size) / smallSize)
  const whole = `${Math.floor(seconds / size)}${unit}`
  return rest === 0 ? whole : `${whole} ${`${rest}`.padStart(2, "0")}${smallUnit}`
}

/** A span in whole seconds, which does not flicker as it runs down. */
export const countdown = (ms: number): string => span(Math.ceil(ms / 1000) * 1000)
