const mask = "REDACTED"
const maxQuoteLength = 200
/** A shorter value would mask ordinary words and numbers. */
const minSecretLength = 4

const secretFragment =
  /token|secret|passw|passphrase|credential|signature|authoriz|authentic|cookie|session|(api|app|access|auth|private|consumer|license|subscription)key/
const secretWords = new Set("key keys auth oauth pass pwd sig jwt bearer appid hmac sid".split(" "))

/** Whether a header, query parameter or field of this name is likely to hold a secret. */
export const isSecretName = (name: string): boolean => {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/)
  const joined = words.join("")
  return (
    words.some((word) => secretWords.has(word)) ||
    secretWords.has(joined) ||
    secretFragment.test(joined) ||
    joined.endsWith("key")
  )
}

/** The usual URL of a page, which has nothing to mask. It spares most requests the full search. */
const plainUrl = /^[\w:/.-]*(?:[?&](?:page|per_page|offset|limit)=\d+)*$/

/** The URL, absolute or not, without its user info, secret values and control characters. */
export const redactUrl = (url: string): string =>
  plainUrl.test(url)
    ? url
    : maskParameters(stripControls(url, "").replace(/^([a-z][\w+.-]*:\/\/)?[^/?#]*@/i, "$1"))

/**
 * A server's text, made fit for a message: one short line with no control characters, in which
 * whatever looks like a secret, and each of `secrets`, is masked.
 */
export const quote = (serverText: string, secrets: Iterable<string> = []): string => {
  let text = serverText
  for (const secret of [...secrets].sort((a, b) => b.length - a.length)) {
    if (secret.length >= minSecretLength) text = text.replaceAll(secret, mask)
  }
  const line = stripControls(text.trimStart().slice(0, maxQuoteLength * 10), " ")
    .replace(/\s+/g, " ")
    .replace(/(:\/\/)[^/?#\s]*@/g, "$1")
    .replace(/\b(Bearer|Basic) (?=[a-z]*[^a-z\s])[\w.~+/=-]{8,}/g, `$1 ${mask}`)
    .replace(/"([\w.-]+)"( ?: ?)"(?:[^"\\]|\\.)*"?/g, (field, name: string, colon: string) =>
      isSecretName(name) ? `"${name}"${colon}"${mask}"` : field
    )
  const masked = maskParameters(line).trim()
  return masked.length > maxQuoteLength ? `${masked.slice(0, maxQuoteLength)}…` : masked
}

/** `decodeURIComponent` that leaves a malformed text as it is. */
export const decodePercent = (text: string): string => {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A harmless parameter may hold a whole URL with a secret of its own, as `?next=` often does. */
const maskParameters = (text: string): string =>
  text.replace(
    /(?<![\w.%[\]$-])([\w.%[\]$-]+)=([^&#\s"]+)/g,
    (pair, name: string, value: string) => {
      if (isSecretName(decodePercent(name))) return `${name}=${mask}`
      const nestedNames = decodePercent(value).match(/(?<![\w.-])[\w.-]+(?==[^=])/g) ?? []
      return nestedNames.some(isSecretName) ? `${name}=${mask}` : pair
    }
  )

/** Format characters go too, as they can reverse the text on a terminal. */
const stripControls = (text: string, replacement: string): string =>
  text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, replacement)
