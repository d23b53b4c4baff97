// `pagepace/promise/testing`: the part of `FakeApi` that needs no Effect.
export * as FakeApi from "./PlainFakeApi.js"
