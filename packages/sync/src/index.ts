export * as Project from "./Project.js"
export * as Sync from "./Sync.js"
export * as Target from "./Target.js"
