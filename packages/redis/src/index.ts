export * as RedisCheckpoint from "./RedisCheckpoint.js"
export * as RedisStore from "./RedisStore.js"
