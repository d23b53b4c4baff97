/** Puts a placeholder in the place of each secret, so that what is printed can be run and shared. */
import { isSecretName, looksRandom, redactUrl } from "pagepace/internal"
import { context } from "../args/context.js"

/** The environment variable for a secret of this name. */
export const variableFor = (name: string): string => name.toUpperCase().replace(/\W+/g, "_")

/** Whether it holds more than placeholders in a frame, such as `Bearer {{env:A}}` or `a={{env:A}}`. */
const isPartlyOpen = (value: string) =>
  /\w/.test(context.mask(value).replace(/^[a-z]+ |[\w-]+=(?="?\{\{)|\{\{[^{}]+\}\}/gi, ""))

/** `variableOf` names the variable for each secret. */
export const makeHider = (variableOf: (name: string, value: string) => string) => {
  /** Gives a secret that was typed in the open a placeholder, as if it had come from one. */
  const hide = (name: string, value: string): string =>
    isPartlyOpen(value) ? `{{env:${variableOf(name, value)}}}` : value

  /** Vendors name their headers freely, so the look of a value counts too. */
  const hideInHeader = (name: string, value: string): string =>
    isSecretName(name) || context.mask(value).split(" ").some(looksRandom)
      ? hide(name, value)
      : value

  const hideInQuery = (query: string): string =>
    query.replace(/([^?&=]+)=([^&#]+)/g, (pair, name, value) =>
      redactUrl(`?${pair}`) === `?${pair}` ? pair : `${name}=${hide(name, value)}`
    )

  const hideInJson = (json: string): string =>
    json.replace(/"([\w.-]+)"(\s*:\s*)"((?:[^"\\]|\\.)+)"/g, (field, name, colon, value) =>
      isSecretName(name) ? `"${name}"${colon}"${hide(name, value)}"` : field
    )

  const hideInUrl = (url: string): { readonly address: string; readonly query: string } => {
    const queryAt = url.includes("?") ? url.indexOf("?") : url.length
    const address = context
      .mask(url.slice(0, queryAt))
      .replace(/^(\w+:\/\/)([^/]*)@/, (all, scheme, userInfo) =>
        /:\{\{[^{}]+\}\}$/.test(userInfo) ? all : `${scheme}${hide("user_info", userInfo)}@`
      )
    return { address, query: context.mask(hideInQuery(url.slice(queryAt))) }
  }

  return { hide, hideInHeader, hideInQuery, hideInJson, hideInUrl }
}

export const { hide, hideInHeader, hideInQuery, hideInJson, hideInUrl } = makeHider(variableFor)
