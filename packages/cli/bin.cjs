#!/usr/bin/env node
// Package managers link the command when they install, which in a clone is before dist is built.
require("./dist/pagepace.js")
