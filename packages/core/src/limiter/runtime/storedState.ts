/** A key's shared state as the text in a store. Every version must stay readable. */
import { StoreError } from "../../QuotaStore.js"
import { type SharedState, STATE_VERSION } from "../sharing.js"
import { FRESH } from "../state.js"
import { migrate } from "../version1.js"

/** Fields that the format names otherwise. Processes of several releases may share a store. */
const STORED_AS = { lastAnswerAt: "heardAt", isRechecking: "isScouting", remainder: "word" }

const renaming = (pairs: ReadonlyArray<ReadonlyArray<string>>): ((text: string) => string) => {
  const names = new Map(pairs.map(([from, to]) => [`"${from}":`, `"${to}":`]))
  const pattern = new RegExp([...names.keys()].join("|"), "g")
  return (text) => text.replace(pattern, (field) => names.get(field) ?? field)
}

const toStored = renaming(Object.entries(STORED_AS))
const fromStored = renaming(Object.entries(STORED_AS).map((pair) => pair.reverse()))

export const encode = (shared: SharedState): string => toStored(JSON.stringify(shared))

export const decode = (text: string): SharedState | StoreError => {
  let version: unknown
  try {
    const stored = JSON.parse(fromStored(text)) as SharedState
    version = stored.version
    if (Array.isArray(stored.members) && stored.key.load) {
      if (version === STATE_VERSION) return { ...stored, key: { ...FRESH, ...stored.key } }
      if (version === 1)
        return { ...stored, version: STATE_VERSION, key: migrate(stored.key, stored.writtenAt) }
    }
  } catch {
    // Reported below, with every other shape that is not ours.
  }
  return new StoreError({
    message:
      typeof version === "number" && version > STATE_VERSION
        ? `The shared quota was written by a newer pagepace (format ${version}). Upgrade this process.`
        : "The shared quota is damaged. Delete its key from the store, or use another key prefix."
  })
}
