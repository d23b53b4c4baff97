export * as Discogs from "./Discogs.js"
