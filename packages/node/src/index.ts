export * as FileCheckpoint from "./FileCheckpoint.js"
export * as NodePagepace from "./NodePagepace.js"
export * as NodeTransport from "./NodeTransport.js"
