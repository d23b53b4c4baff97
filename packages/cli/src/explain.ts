/** The library's messages name its options. Here they come to name the flags. */
import { ConfigurationError } from "pagepace"
import { flagBehind } from "pagepace/internal"
import { context } from "./args/context.js"

/** Options that the library may refuse, behind flags that only the command has. */
const OWN_FLAGS: Readonly<Record<string, string>> = {
  output: "-o",
  format: "--format",
  columns: "--columns",
  resume: "--resume",
  port: "--port",
  maxPageSize: "--max-page-size"
}

/** Each is narrow, since a message also quotes the server, whose words must stay as they are. */
const REWORDINGS: ReadonlyArray<readonly [RegExp, string]> = [
  // Paging names both, as in "the `items` option (--items)".
  [/(?:the (?=`\w+` option))?`\w+`(?: option)? \((--[\w-]+)\)/g, "$1"],
  [/ or name it in homeOrigin/, ""],
  [/the `ca` option/, "--cacert"],
  [/(and|Raise) maxWait\b/g, "$1 --max-wait"],
  [/raise maxRedirects/, "raise --max-redirects"],
  [/raise the limit \(maxBodyBytes\)/, "raise --max-body"],
  [/Raise the connect timeout/, "Raise --connect-timeout"],
  [/Raise the (read |write )?timeout/, "Raise --timeout"],
  [/allow more retries/, "raise --retries"],
  [/Declare a lower rate/, "Declare a lower --rate"],
  [/mark such replies as throttled/, "mark such replies with --throttled-if"]
]

/** Rewrites the advice in an error or a warning for the command line. */
export const nameFlags = (message: string): string =>
  REWORDINGS.reduce((text, [phrase, withFlag]) => text.replace(phrase, withFlag), message)

/** An error in a sentence or two, with no stack. */
export const explain = (error: unknown): string => {
  if (error instanceof ConfigurationError) {
    const flag = flagBehind(error.option)
    const name = flag ? context.spell(flag) : (OWN_FLAGS[error.option] ?? error.option)
    return `Invalid ${name}: ${nameFlags(error.problem)}`
  }
  return nameFlags(error instanceof Error ? error.message : String(error))
}
