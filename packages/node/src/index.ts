export * as FileCheckpoint from "./FileCheckpoint.js"
export * as NodeTransport from "./NodeTransport.js"
