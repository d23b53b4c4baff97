/** A 64-bit digest, for telling requests and pages apart. Saved states hold it: never change it. */
export const hash = (text: string): string => {
  let low = 0x811c9dc5
  let high = 0x9e3779b9
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ code, 0x85ebca6b)
    high ^= high >>> 15
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`
}
