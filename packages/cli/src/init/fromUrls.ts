/** A project from the URLs of lists. One request for each finds its key and its time of change. */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type Given, type Job, layerOf, mentions, readJob, survey } from "pagepace/internal"
import { context } from "../args/context.js"
import { explain } from "../explain.js"
import { findChanged } from "../inspect/changedField.js"
import { withSince } from "../inspect/timeFilter.js"
import { platform } from "../platform.js"
import { warn } from "../terminal.js"
import { keysOf } from "./connection.js"
import type { DraftList, DraftSource, LeftOut } from "./draft.js"
import { describeKey, findKey } from "./fields.js"
import { Names, nameForHost, namesForPath } from "./names.js"
import type { Secrets } from "./secrets.js"

/** A URL as it will be written, and as it is asked. */
interface Target {
  readonly base: string
  readonly url: string
  readonly job: Job
}

const ORIGIN = /^(?:\w+:\/\/)?(?:\{\{[^{}]+\}\}|[^/?#])*/

/** Under a base URL a lone brace would be taken for a variable. */
const escapeBraces = (url: string): string =>
  url.replace(/\{\{ *(?:env|file|since|until)\b[^{}]*\}\}|[{}]/g, (found) =>
    found.length > 1 ? found : encodeURIComponent(found)
  )

const targetOf = (typed: string, given: Given, secrets: Secrets): Target => {
  const job = readJob({ ...given, url: typed }, context)
  const shown = secrets.inUrl(typed)
  const [base = ""] = ORIGIN.exec(shown) ?? []
  return { base, url: escapeBraces(shown.slice(base.length)).replace(/^(?!\/)/, "/"), job }
}

const listOf = ({ url, job }: Target, name: string) =>
  Effect.map(Effect.either(survey(job.list, 1)), (result): DraftList | LeftOut => {
    if (Either.isLeft(result)) {
      warn(`${name} could not be read, so its keys are the defaults. ${explain(result.left)}`)
      const notes = ["It could not be read. Check that its items have an id, or give a key."]
      return { name, keys: { url }, notes, children: [] }
    }
    const { items, verdict } = result.right.sample
    const found = findKey(items, namesForPath(url)[0] ?? name, verdict !== undefined)
    if (!found && items.length > 0) {
      return {
        url,
        reason: "no field tells its items apart. Add it with a key, such as key: [a, b]"
      }
    }
    const { key, notes } = describeKey(found)
    const changed = findChanged(items)?.path
    const [path = "", query = ""] = url.split(/(?=\?)(.*)/s)
    const since = changed === undefined ? undefined : withSince(query)
    const isFiltered = since !== undefined || mentions(url, "since")
    const advice = `To fetch only what changed, add changed: ${changed} and the API's filter, like ?since={{since}}.`
    return {
      name,
      keys: {
        url: path + (since?.query ?? query),
        key,
        changed: isFiltered ? changed : undefined,
        from: since?.from
      },
      notes: [
        ...notes,
        ...(items.length === 0 ? ["It is empty now. If its items have no id, give a key."] : []),
        ...(changed && !isFiltered ? [advice] : [])
      ],
      children: []
    }
  })

/** A source for each origin. */
export const fromUrls = (
  urls: ReadonlyArray<string>,
  given: Given,
  secrets: Secrets
): Effect.Effect<ReadonlyArray<DraftSource>, unknown> =>
  Effect.suspend(() => {
    const targets = [...new Set(urls)].map((url) => targetOf(url, given, secrets))
    const [sourceNames, tableNames] = [new Names(), new Names()]
    const firsts = targets.filter(
      ({ base }, at) => targets.findIndex((it) => it.base === base) === at
    )
    return Effect.forEach(firsts, ({ base, job: { connection } }) => {
      const name = sourceNames.take([nameForHost(base)])
      const reading = Effect.forEach(
        targets.filter((target) => target.base === base),
        (target) => {
          const names = namesForPath(target.url)
          return listOf(target, tableNames.take([...names, `${name}_${names[0]}`]))
        }
      )
      const retry = { retries: 0, ...connection.retry }
      return reading.pipe(
        Effect.provide(layerOf({ ...connection, retry }, platform)),
        Effect.map((found) => ({
          name,
          keys: { url: base, ...keysOf(given, secrets) },
          notes: [],
          lists: found.filter((one) => "name" in one),
          leftOut: found.filter((one) => "reason" in one)
        }))
      )
    })
  })
