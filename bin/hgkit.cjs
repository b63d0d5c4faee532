#!/usr/bin/env node
const args = process.argv.slice(2);
const isDone = args.includes("summary") && require("../dist/node/summary.cjs").runIfPlain(args);
if (!isDone) require("../dist/node/cli.cjs");
