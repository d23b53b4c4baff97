/**
 * What versions 1 and 2 of a checkpoint took of a request, kept only to recognise them. They missed
 * empty objects in a body, and the client's own options. Never change this.
 */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import { currentOverrides } from "../../client/overrides.js"
import { reveal } from "../../client/request/headers.js"
import { isCredential, isSecretName, type Secrets } from "../../text/redact.js"
import { normalize } from "../read/names.js"
import { withoutQuery } from "../request/query.js"
import { argumentsOf, hasBody, type Template } from "../request/template.js"
import { asked } from "../route/parameters.js"

const CURSOR_IN_VERSION_1 =
  /cursor|after|before|continu|marker|bookmark|scroll|since|maxid|startkey|lastkey|^next|(?:page|paging|pagination|skip|resumption|resume)(?:token|key|state|info)/

const isCredentialInVersion1 = (key: string): boolean =>
  isSecretName(key) &&
  !CURSOR_IN_VERSION_1.test(normalize(key)) &&
  !/^(?!api|app|access|auth|private|consumer|subscription).+key/i.test(key.replace(/^\W+/, ""))

export const olderRequestParts = (
  template: Template,
  declared: Secrets,
  version: number
): Effect.Effect<ReadonlyArray<unknown>> =>
  Effect.map(FiberRef.get(currentOverrides), (overrides) => {
    const skipsArgument = (key: string, value: unknown): boolean =>
      version === 1
        ? isCredentialInVersion1(key)
        : !asked.cursor.test(normalize(key)) && isCredential(key, `${value}`, declared)
    const skipsVariable = (name: string, value: unknown): boolean =>
      version === 1 ? isSecretName(name) : isCredential(name, reveal(value as string), declared)
    const { method, url, headers } = template.request
    return [
      method,
      withoutQuery(url).replace(/\/\/[^/]*@/, "//"),
      argumentsOf(template)
        .filter(({ key, value }) => !skipsArgument(key, value))
        .map(({ name, value }) => [name, value]),
      hasBody(template) ? null : template.text,
      Object.entries(headers)
        .filter(([name]) => !isSecretName(name) && name !== "content-length")
        .sort(),
      overrides
        .flatMap(({ variables = {}, baseUrl }) => Object.entries({ ...variables, baseUrl }))
        .filter(([name, value]) => value !== undefined && !skipsVariable(name, value))
        .map(([name, value]) => [name, String(value)])
    ]
  })
