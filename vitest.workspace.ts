import { effect4Plugin } from "./packages/effect4/test/support/plugin.js"
import { sources } from "./scripts/resolve.js"

// Tests import `pagepace/...` as users do, and get the source, so they need no build.
const alias = [...sources].map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file
}))

const testsOf = (folder: string) => ({
  name: folder,
  root: `packages/${folder}`,
  include: ["test/**/*.test.ts"],
  testTimeout: 60_000,
  hookTimeout: 60_000
})

/** The library's tests run twice: `core` is on Effect 3, and `core@4` on Effect 4. */
const library = ["core", "node", "redis", "sync", "testing", "discogs"]

export default [
  ...[...library, "cli", "examples"].map((folder) => ({
    resolve: { alias },
    test: testsOf(folder)
  })),
  ...library.map((folder) => ({
    resolve: { alias },
    plugins: [effect4Plugin],
    test: { ...testsOf(folder), name: `${folder}@4`, env: { PAGEPACE_EFFECT: "4" } }
  })),
  // These import the built package, beside a real Effect 4.
  { test: testsOf("effect4") }
]
