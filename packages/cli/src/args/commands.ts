import { GROUPS } from "pagepace/internal"
import { carriedFlags, specFlags } from "../init/flags.js"
import {
  commonFlags,
  type Flags,
  fakeApiFlags,
  outputFlags,
  projectFlags,
  runFlags,
  serveFlags,
  statusFlags,
  summaryFlags
} from "./flags.js"

/** What the help and the parser know of a command. */
export interface Command {
  readonly usage: string
  readonly about: string
  readonly groups: Readonly<Record<string, Flags>>
  readonly examples: ReadonlyArray<string>
}

const jobGroups = {
  Request: GROUPS.request,
  "OAuth 2 (client credentials, or with --oauth-file a refresh token)": GROUPS.oauth,
  Pace: GROUPS.pace,
  "Paging (detected unless given; a FIELD is a PATH in the body, or header:NAME)": GROUPS.paging,
  Selection: GROUPS.selection
}

/** Each wins over the same key in a project's file. */
const overridingGroups = {
  "The copy": GROUPS.table,
  ...jobGroups,
  "Ranges and children": GROUPS.rangesAndChildren
}

const placeFlags: Flags = Object.fromEntries(
  Object.entries(GROUPS.table).filter(([name]) => name === "into" || name === "schema")
)

export const commands = {
  get: {
    usage: "get URL",
    about: "Fetch every item: NDJSON on stdout, progress on stderr",
    groups: {
      Output: { ...outputFlags, ...summaryFlags },
      ...jobGroups,
      "Ranges and children": GROUPS.rangesAndChildren,
      General: commonFlags
    },
    examples: [
      "get https://api.discogs.com/users/crate/inventory --rate 25/min",
      "get https://api.example.com/orders -o orders.csv --resume",
      "get https://api.example.com/orders -H 'Authorization: Bearer {{env:API_TOKEN}}'",
      "get https://api.example.com/search -d @query.json --items hits --max-items 500"
    ]
  },
  sync: {
    usage: "sync URL",
    about: "Keep a copy up to date, in SQLite or Postgres",
    groups: {
      "The copy": { ...GROUPS.table, ...summaryFlags },
      ...jobGroups,
      "Ranges and children": GROUPS.rangesAndChildren,
      General: commonFlags
    },
    examples: [
      "sync https://api.example.com/orders --into shop.db",
      "sync 'https://api.example.com/orders?since={{since}}' --changed updated_at --into shop.db",
      "sync https://api.example.com/orders --into '{{env:DATABASE_URL}}' --prune"
    ]
  },
  init: {
    usage: "init URL…",
    about: "Print a project, from the URLs of lists or from --openapi SPEC",
    groups: {
      "From a spec": specFlags,
      "Written into the project": carriedFlags,
      General: commonFlags
    },
    examples: [
      "init https://api.example.com/orders https://api.example.com/users > pagepace.yaml",
      "init --openapi https://api.example.com/openapi.json > pagepace.yaml"
    ]
  },
  run: {
    usage: "run [FILE]",
    about: "Sync every list of a project, by default pagepace.yaml",
    groups: {
      "The project (any other flag wins over the file's key)": runFlags,
      ...overridingGroups,
      General: commonFlags
    },
    examples: ["run", "run mirror.yaml --only tracker.issues --summary last-run.json"]
  },
  plan: {
    usage: "plan [FILE]",
    about: "Estimate a project's items, requests and time, and write nothing",
    groups: {
      "The project (any other flag wins over the file's key)": projectFlags,
      ...overridingGroups,
      General: commonFlags
    },
    examples: ["plan"]
  },
  status: {
    usage: "status [FILE]",
    about: "Show each list's rows, mark, last success and last error",
    groups: { "The project": { ...statusFlags, ...placeFlags }, General: commonFlags },
    examples: ["status --max-age 26h"]
  },
  inspect: {
    usage: "inspect URL",
    about: "From a few requests: the items, paging, limits and cost",
    groups: { ...jobGroups, General: commonFlags },
    examples: ["inspect https://api.discogs.com/users/crate/inventory"]
  },
  demo: {
    usage: "demo",
    about: "Run a job against the built-in API, with no network",
    groups: { "The API": fakeApiFlags, General: commonFlags },
    examples: ["demo", "demo --dialect x-window --neighbour 30%"]
  },
  serve: {
    usage: "serve",
    about: "Run the built-in API on loopback, for your own tests",
    groups: {
      "The API": { ...serveFlags, ...fakeApiFlags },
      General: commonFlags
    },
    examples: ["serve --port 8080 --rate 25/min --window moving --dialect discogs"]
  }
} satisfies Record<string, Command>

/** The name of a command. */
export type CommandName = keyof typeof commands

/** All the flags of one command. */
export const flagsOf = (name: CommandName): Flags =>
  Object.assign({}, ...Object.values(commands[name].groups))
