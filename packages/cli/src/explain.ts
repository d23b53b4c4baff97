/** The library's messages name its options. Here they come to name the flags. */
import { ConfigurationError } from "pagepace"

/** The flag that sets each library option. */
const FLAGS: Readonly<Record<string, string>> = {
  rate: "--rate",
  limits: "--rate",
  limit: "--rate",
  concurrency: "--concurrency",
  reserve: "--reserve",
  maxWait: "--max-wait",
  timeout: "--timeout",
  connectTimeout: "--connect-timeout",
  retries: "--retries",
  maxBodyBytes: "--max-body",
  isThrottled: "--throttled-if",
  ca: "--cacert",
  headers: "-H",
  url: "--redis",
  items: "--items",
  paginator: "--paginate",
  maxItems: "--max-items",
  maxPages: "--max-pages",
  dedupe: "--dedupe",
  shard: "--shard",
  allowShortfall: "--allow-shortfall",
  allowedOrigins: "--allow-origin",
  port: "--port"
}

/** Advice that the library gives in words. */
const PHRASES: ReadonlyArray<readonly [RegExp, string]> = [
  [/Raise the connect timeout/, "Raise --connect-timeout"],
  [/Raise the (read |write )?timeout/, "Raise --timeout"],
  [/raise the limit \(maxBodyBytes\)/, "raise --max-body"],
  [/\bmaxWait\b/g, "--max-wait"],
  [/\bmaxRedirects\b/, "--max-redirects"],
  [/allow more retries/, "raise --retries"],
  [/Declare a lower rate/, "Declare a lower --rate"],
  [/mark such replies as throttled/, "mark such replies with --throttled-if"]
]

const OPTION = /(?:the (?=`\w+` option))?`(\w+)`(?: option)?(?: \((--[\w-]+)\))?/g

/** Rewrites "the `items` option (--items)" and "`maxWait`" as the flags alone. */
export const nameFlags = (message: string): string =>
  PHRASES.reduce(
    (text, [phrase, withFlag]) => text.replace(phrase, withFlag),
    message.replace(
      OPTION,
      (mention, option: string, flag?: string) =>
        flag ?? (Object.hasOwn(FLAGS, option) ? FLAGS[option] : undefined) ?? mention
    )
  )

/** An error in a sentence or two, with no stack. */
export const explain = (error: unknown): string => {
  if (error instanceof ConfigurationError) {
    const flag = FLAGS[error.option.replace(/[.[].*/, "")] ?? error.option
    return nameFlags(`Invalid ${flag}: ${error.problem}`)
  }
  return nameFlags(error instanceof Error ? error.message : String(error))
}
