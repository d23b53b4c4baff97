/** What the end of a pass rests on, and the verdict that follows from it. */
import { mask } from "../../text/redact.js"
import { IncompleteError } from "../errors.js"
import { hidesNextLink } from "../read/linkHeader.js"
import { asFlag, describeSource, isEnd, read, type Spot } from "../read/reply.js"
import { pointing, signsOf } from "../read/signs.js"
import { isCounted } from "../route/moves.js"
import type { Plan } from "../route/plan.js"
import type { Verdict } from "../verdict.js"
import type { Ending, Finding, PassTally, Rules, Visit, Walk } from "./state.js"
import { itemsLeft, pagesLeft } from "./totals.js"

/** Pins an ending to a page. */
export const findingOn = ({ shownUrl, secrets }: Spot, page: number, ending: Ending): Finding => ({
  ...ending,
  page,
  url: shownUrl,
  phrase: mask(ending.phrase, secrets()),
  advice: ending.advice && mask(ending.advice, secrets())
})

/** A proof of the end. */
export const complete = (proof: string): Ending => ({ kind: "Complete", phrase: proof })

export const MARKED_END = complete("the server marks the end")

export const BROKEN_LINKS: Ending = {
  kind: "Unreachable",
  phrase: "has a Link header that cannot be read"
}

/** The best proof that a list has ended, given that nothing contradicts it. */
export const proofOf = (tally: PassTally, plan: Plan, isMarked: boolean): Ending => {
  if ((itemsLeft(tally, plan) ?? 1) <= 0) return complete("the items reach the total")
  if ((pagesLeft(tally, plan) ?? 1) <= 0) return complete("the pages reach their total")
  return isMarked ? MARKED_END : complete("the last page is short or empty")
}

/** Many APIs leave a pointer on the last page. It means nothing beside firmer word of the end. */
const overrulesPointer = ({ reply, facts, items, tally }: Visit, plan: Plan): boolean =>
  facts.hasMore === false ||
  items.length === 0 ||
  (!tally.totalIsOpen && itemsLeft(tally, plan) === 0) ||
  plan.route.kind === "custom" ||
  isCounted(plan.route) ||
  !isEnd(read(reply, plan.route.from))

/** Looks over the whole of the last page for a sign of more that the route cannot follow. */
export const signOfMore = (visit: Visit, plan: Plan, { strategy }: Rules): Ending | undefined => {
  if (overrulesPointer(visit, plan)) return undefined
  if (hidesNextLink(visit.reply.headers.link)) return BROKEN_LINKS
  const signs = signsOf(visit.reply, plan.items)
  const heedsFlag = (strategy.hasMore ?? plan.sources.hasMore ?? plan.sources.isLast) === undefined
  const flag = heedsFlag && asFlag(signs.hasMore?.value) ? signs.hasMore : undefined
  const sign = flag ?? pointing(signs.nextUrl, signs.next)
  const where = sign && describeSource(sign.source)
  const phrase = `shows in ${where} that there is more, but not by the way in use`
  return sign && { kind: "Unreachable", phrase }
}

/** A finding as a sentence. */
export const sentenceOf = ({ page, url, phrase }: Finding): string =>
  `Page ${page} (${url}) ${phrase}.`

const phraseOf = (finding: Finding): string =>
  finding.kind === "Complete" ? finding.phrase : `page ${finding.page} ${finding.phrase}`

/** A verdict, with what the job must say and raise for it. */
export interface Ruling {
  readonly verdict: Verdict
  readonly warnings: ReadonlyArray<string>
  readonly error: IncompleteError | undefined
}

/** The endings that are no evidence of loss, the mildest first. Any other is graver than these. */
const MILD: ReadonlyArray<Ending["kind"] | undefined> = [
  undefined,
  "Complete",
  "Unproven",
  "Doubtful"
]

/** Whether an ending is evidence that items are missing. */
export const isLoss = (ending: Ending | undefined): boolean => !MILD.includes(ending?.kind)

const gravityOf = (ending: Ending | undefined): number =>
  isLoss(ending) ? MILD.length : MILD.indexOf(ending?.kind)

const RECURRED: Ending = {
  kind: "Unproven",
  phrase: "ends a list in which an item came twice, perhaps in place of another"
}

/** The verdict on a walk that has ended, or that a maximum has stopped. */
export const judge = (
  walk: Walk,
  rules: Rules,
  { isStopped, strict }: { readonly isStopped: boolean; readonly strict: boolean }
): Ruling => {
  const { received, loss, drift, repeats } = walk
  const reached = isStopped ? undefined : walk.end
  const end =
    reached?.kind === "Complete" && repeats.hasRecurred ? { ...reached, ...RECURRED } : reached
  const worst = gravityOf(loss) >= gravityOf(end) ? loss : end
  const expected = rules.shard ? undefined : walk.tally.totalItems
  const alarm = isLoss(worst) || worst?.kind === "Doubtful" ? worst : undefined
  const doubt = alarm ?? walk.doubt

  let kind: Verdict["kind"] = worst?.kind === "Complete" ? "Complete" : "Unproven"
  if (isLoss(worst)) kind = "Incomplete"
  else if (isStopped || rules.shard) kind = "Stopped"
  const verdict: Verdict = {
    kind,
    reason: worst && kind !== "Stopped" ? phraseOf(worst) : "only a part was asked for",
    doubt: doubt && phraseOf(doubt),
    received,
    expected,
    capped: worst?.capped
  }
  const errorOf = ({ kind: cause, page, url, phrase, advice }: Finding) => {
    const reason = kind === "Incomplete" ? (cause as IncompleteError["reason"]) : "Unproven"
    return new IncompleteError({ reason, page, url, problem: phrase, advice, received, expected })
  }
  const warnings = drift && drift !== worst ? [sentenceOf(drift)] : []
  const fails = kind === "Incomplete" ? !rules.allowShortfall : kind === "Unproven" && strict
  if (alarm && !fails) warnings.push(errorOf(alarm).finding)
  return { verdict, warnings, error: worst && fails ? errorOf(worst) : undefined }
}
