/** Finds the tests that use something of the system without saying so. */
import fs from "node:fs";
import { Checks } from "../../scripts/releases/checks.js";
import { testsAmong, todaysFiles } from "../../scripts/releases/stage.js";
import { needIn } from "../../scripts/releases/statements.js";

/** Those that the GitHub workflow runs on macOS and Windows. The unit tests of two packages only parse such words. */
const PORTABLE = /^(packages\/(?!cli|config)\w+\/test|test\/(project|node|hg))\/.*\.test\.ts$/;
const ONLY_ON_LINUX = /^(describeInContainers|describeWithEtcd|[^{]*process\.platform === "linux")/;
/** A helper that asks what the system has may name anything. */
const ASKS_THE_SYSTEM = /"has(Hg|Chg)"|"platform"|"SYSTEM_HAS"|"CI"/;

const SIGNS = {
  "Linux's /proc": /\/proc\//,
  Unix: new RegExp(
    [
      '#!/bin/sh|"(sh|bash|mkfifo|true|sleep)"',
      "SIG(STOP|TERM|INT|HUP|USR)",
      String.raw`\[hooks\]|hooks\.[\w-]+=`,
      String.raw`linkSync is \w+ of node:fs|"fs"\)\(\d+  "(sym|read)linkSync"`,
    ].join("|"),
  ),
};

function saidAbout(statement) {
  const said = [...statement.getText().matchAll(/needs\("(.*)"\);/g)].map(([, what]) => what);
  for (let node = statement; node; node = node.parent) {
    if (node.expression && ONLY_ON_LINUX.test(node.getText())) said.push("Linux's /proc");
    said.push(...(node.statements ?? []).flatMap((each) => needIn(each) ?? []));
  }
  return said;
}

export function unsaidNeeds(
  tests = testsAmong(todaysFiles, (path) => fs.readFileSync(path, "utf8")),
) {
  const checks = new Checks(tests);
  const all = [...tests.keys()]
    .filter((path) => PORTABLE.test(path))
    .flatMap((path) => checks.in(path));
  return all.flatMap(({ statement, parts }) => {
    const own = [...parts].filter((part) => !ASKS_THE_SYSTEM.test(part));
    const need = Object.keys(SIGNS).find((name) => own.some((part) => SIGNS[name].test(part)));
    const said = saidAbout(statement);
    return !need || said.includes(need) || said.includes("Linux's /proc")
      ? []
      : { statement, need };
  });
}
