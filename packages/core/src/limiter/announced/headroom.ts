const ACCEPTED_RISK = 0.005

/**
 * How much of a quota to leave for a neighbour who may spend it between the server's last word and
 * our next request's arrival. Their requests are taken to come at random (a Poisson process).
 */
export const headroom = (othersPerMs: number, blindMs: number, limit: number): number => {
  const expected = othersPerMs * blindMs
  const most = Math.floor(limit / 4)
  // Past this the sum below underflows, and the normal approximation is good.
  if (expected > 30) return Math.min(most, Math.ceil(expected + 3 * Math.sqrt(expected)))
  let chanceOfExactly = Math.exp(-expected)
  let chanceOfMore = 1 - chanceOfExactly
  let room = 0
  while (chanceOfMore > ACCEPTED_RISK && room < most) {
    room++
    chanceOfExactly *= expected / room
    chanceOfMore -= chanceOfExactly
  }
  return room
}
