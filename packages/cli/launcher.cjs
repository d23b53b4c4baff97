#!/usr/bin/env node
// Becomes dist/pagepace.js. It runs the bundle from V8's bytecode where the build left some for
// this very Node, as compiling is most of start-up and Node 20 has no compile cache of its own.
const { existsSync, readFileSync } = require("node:fs")
const { join } = require("node:path")
const { Script } = require("node:vm")

const filename = join(__dirname, "bundle.js")
const bytecodePath = join(__dirname, `${process.version}-${process.platform}-${process.arch}.cache`)

const script = new Script(`(function (require) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined
})

// For the build, which saves the bytecode after a trial run.
module.exports = { script, bytecodePath }

script.runInThisContext()(require)
