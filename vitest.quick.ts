// The quick tier: on Effect 3, each test file not listed here. Files share their modules, since loading
// Effect afresh for each would take longer than their tests.
import projects from "./vitest.workspace.js"

/** Patterns under `test/`, by package: long simulations, waits in real time, and builds. */
const SLOW: Readonly<Record<string, ReadonlyArray<string>>> = {
  core: [
    "**/*[pP]ropert*",
    "client/refusals",
    "codec/xml",
    "compose/{budget,children,ranges,storedCheckpoints}",
    "limiter/{pacing,estimate,servers}",
    "paging/{*Conventions,falseEnds,oddServers,parsers,parts,repair,resume,routes,shards,size,trials}"
  ],
  // The telemetry tests read global metrics, so they cannot share their modules.
  node: ["client/{bodies,faults,retries,streams,telemetry,timeouts}"],
  sync: [
    "**/*[pP]ropert*",
    "{badChildren,children,mark,postgres,privacy,prune,tables}",
    "project/run"
  ],
  discogs: ["discogs"],
  redis: ["**/*"],
  cli: ["**/!(progress|request|tracker)"],
  examples: ["**/*"],
  effect4: ["**/*"]
}

export default projects
  .filter(({ test }) => !test.name.endsWith("@4"))
  .map(({ test, ...project }) => ({
    ...project,
    test: {
      ...test,
      exclude: (SLOW[test.name] ?? []).map((pattern) => `test/${pattern}.test.ts`),
      env: { PAGEPACE_TESTS: "quick" }
    }
  }))
