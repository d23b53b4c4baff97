export * as FakeApi from "./FakeApi.js"
