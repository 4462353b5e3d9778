#!/usr/bin/env node
// `keybook makeinfo` as one word, for build systems that take MAKEINFO to be the name of a program.
process.argv.splice(2, 0, "makeinfo");
require("../dist/main.cjs");
