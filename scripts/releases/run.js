// Runs a release's tests, once they have been staged.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join, resolve } from "node:path";
import { REPEATED } from "./repeats.js";

/**
 * @typedef {import("./list.js").Release} Release
 * @typedef {{ name: string, status: string, assertionResults: { fullName: string, status: string }[] }} FileReport
 */

/** For a test that is listed as racy. A release's tests can't be mended. */
const TRIES = 3;

/**
 * Runs the files, less the tests that differ on purpose. Gives what is wrong.
 * If only racy tests fail, their file is run again whole: some do all their work before any test.
 * @param {string} folder
 * @param {string[]} files
 * @param {Release} release
 * @returns {string[]}
 */
export function run(folder, files, release, triesLeft = TRIES) {
  const { differences, racy = [] } = release;
  const report = join(folder, "node_modules", "report.json");
  const names = differences.flatMap(({ tests }) => tests);
  const escaped = names.map((name) => name.replace(/[^\w ]/g, "\\$&"));
  // Vitest takes a file's name as a part of any path, so `test/a.test.ts` finds a package's too.
  const namesakes = fs
    .readdirSync(join(folder, "packages"))
    .flatMap((name) => files.map((file) => `packages/${name}/${file.slice(folder.length + 1)}`))
    .filter((path) => fs.existsSync(join(folder, path)) && !files.includes(join(folder, path)));
  const flags = [
    ...namesakes.map((path) => `--exclude=${path}`),
    `--testNamePattern=^(?!(?:${escaped.join("|")})$)`,
    "--reporter=default",
    "--reporter=json",
    `--outputFile=${report}`,
  ];
  const silenced = differences.flatMap(({ warning }) =>
    warning ? `--disable-warning=${warning}` : [],
  );
  const vitest = resolve("node_modules/vitest/vitest.mjs");
  const { status } = spawnSync(process.execPath, [vitest, "run", ...flags, ...files], {
    cwd: folder,
    stdio: "inherit",
    env: { ...process.env, NODE_OPTIONS: silenced.join(" ") },
  });
  /** @type {FileReport[]} */
  const results = JSON.parse(fs.readFileSync(report, "utf8")).testResults;
  /** @param {FileReport} result */
  const hasOnlyRaced = ({ name, assertionResults }) => {
    const listed = racy.flatMap(({ file, tests }) => (name === join(folder, file) ? tests : []));
    const failed = assertionResults.filter((each) => each.status === "failed");
    return (
      failed.length > 0 &&
      failed.every(({ fullName }) => listed.some((end) => fullName.endsWith(end)))
    );
  };
  const again = triesLeft > 1 ? results.filter(hasOnlyRaced) : [];
  const settled = results.filter((each) => !again.includes(each));
  const faults = settled.flatMap(({ name, status, assertionResults }) => {
    const file = name.slice(folder.length + 1);
    const found = assertionResults.map(({ fullName }) => fullName.replace(`${REPEATED} `, ""));
    const listed = differences.flatMap((each) => (each.file === file ? each.tests : []));
    const failed = assertionResults.filter((each) => each.status === "failed");
    return [
      ...failed.map(({ fullName }) => `${file}: fails: ${fullName}`),
      ...(status === "failed" && failed.length === 0 ? [`${file}: fails outside its tests`] : []),
      ...listed.filter((test) => !found.includes(test)).map((test) => `${file} has no "${test}"`),
      ...found
        .filter((test) => names.includes(test) && !listed.includes(test))
        .map((test) => `${file}: skipped, but listed only for another file: ${test}`),
    ];
  });
  const failedFiles = again.map(({ name }) => name);
  if (again.length > 0) return [...faults, ...run(folder, failedFiles, release, triesLeft - 1)];
  return status === 0 ? faults : [...faults, "its tests don't pass"];
}
