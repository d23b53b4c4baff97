/** Gives each secret that was typed in the open a variable of its own. */
import { decodePercent, looksRandom } from "pagepace/internal"
import { makeHider, variableFor } from "../inspect/hideSecrets.js"

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** A key may have any name, or stand in the path. A UUID there is more often an id. */
const mayBeKey = (text: string): boolean =>
  !UUID.test(text) && decodePercent(text).split(":").some(looksRandom)

/** What hides the secrets of one project. Two secrets of one name get two variables. */
export const makeSecrets = () => {
  const variables = new Map<string, string>()
  const hider = makeHider((name, value) => {
    const stem = variableFor(name)
    let variable = stem
    for (let number = 2; (variables.get(variable) ?? value) !== value; number++) {
      variable = `${stem}_${number}`
    }
    variables.set(variable, value)
    return variable
  })
  const { hide } = hider

  const inUrl = (url: string): string => {
    const { address, query } = hider.hideInUrl(url.replace(/#.*/s, ""))
    const path = address.replace(/\{\{[^{}]*\}\}|(?<=[^/]\/)[^/{]+/g, (segment) =>
      mayBeKey(segment) ? hide("path_key", segment) : segment
    )
    return (
      path +
      query.replace(/([^?&=]+)=([^&]+)/g, (pair, name, value) =>
        mayBeKey(value) ? `${name}=${hide(name, value)}` : pair
      )
    )
  }

  /** The word before a credential, such as `Bearer`, stays. */
  const inHeader = (name: string, value: string): string => {
    const [, scheme, credential = ""] = /^([a-z]{3,10}) +(\S+)$/i.exec(value) ?? []
    const hasScheme = scheme !== undefined && /authorization$/i.test(name)
    return hasScheme
      ? `${scheme} ${hide("api_token", credential)}`
      : hider.hideInHeader(name, value)
  }

  return { hide, inUrl, inHeader }
}

export type Secrets = ReturnType<typeof makeSecrets>
