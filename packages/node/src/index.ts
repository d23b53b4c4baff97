export * as FileCheckpoint from "./FileCheckpoint.js"
