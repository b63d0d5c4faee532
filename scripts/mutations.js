// Takes each safety check of lending out of a copy of the project in turn, and shows which test then
// fails. Arguments narrow the run to the checks whose file or name contains one of them.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { SAFETY_CHECKS } from "./mutations/safety-checks.js";
import { stage, testsAmong, todaysFiles } from "./releases/stage.js";

const TABLE = "packages/loan/test/interleavings.test.ts";
const OTHERS = ["lending", "loans", "loan-reach"].map((name) => `test/hg/${name}.test.ts`);

const copy = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "hgkit-mutations-")));
process.on("exit", () => fs.rmSync(copy, { recursive: true, force: true }));
stage(
  copy,
  testsAmong(todaysFiles, (path) => fs.readFileSync(path, "utf8")),
);
fs.rmSync(join(copy, "test/node_modules/hgkit"));
fs.symlinkSync(copy, join(copy, "test/node_modules/hgkit"));

/**
 * Builds the copy. Gives the first test that then fails, with the start of its message.
 * @param {string} pattern For the tests' names.
 */
function firstFailure(pattern) {
  execFileSync(process.execPath, ["scripts/bundle.js"], { cwd: copy, stdio: "pipe" });
  const args = [TABLE, ...OTHERS, "--testNamePattern", pattern];
  const report = join(copy, "report.json");
  const flags = ["run", "--bail=1", "--reporter=json", `--outputFile=${report}`];
  spawnSync(process.execPath, [resolve("node_modules/vitest/vitest.mjs"), ...flags, ...args], {
    cwd: copy,
  });
  /** @type {{ assertionResults: { title: string, fullName: string, status: string, failureMessages: string[] }[] }[]} */
  const files = JSON.parse(fs.readFileSync(report, "utf8")).testResults;
  fs.rmSync(report);
  const failed = files
    .flatMap((each) => each.assertionResults)
    .find(({ status }) => status === "failed");
  if (!failed) return undefined;
  const message = failed.failureMessages[0]?.split(/, after|\n/)[0] ?? "";
  // That is all that Vitest's report says of a timeout.
  return { ...failed, message: message.replace(/.*STACK_TRACE_ERROR/, "it hangs") };
}

const wanted = process.argv.slice(2);
const catchers = new Set();
for (const { name, file, text, without, likely } of SAFETY_CHECKS) {
  if (wanted.length > 0 && !wanted.some((part) => `${file} ${name}`.includes(part))) continue;
  const source = fs.readFileSync(file, "utf8");
  fs.writeFileSync(join(copy, file), source.replace(text, without));
  const notTheOther = `^(?!.*with ${file.endsWith(".py") ? "hgkit" : "hg"} as the borrower)`;
  const failure = firstFailure(`${notTheOther}.*${likely}`) ?? firstFailure(notTheOther);
  const outcome = failure ? `"${failure.title}" fails: ${failure.message}` : "NO TEST FAILS";
  console.log(`${file}, without ${name}:\n  ${outcome}`);
  if (failure) catchers.add(failure.fullName.replace(/\W/g, "\\$&"));
  else process.exitCode = 1;
  fs.writeFileSync(join(copy, file), source);
}

const failsAnyway = catchers.size > 0 && firstFailure([...catchers].join("|"));
console.log(
  failsAnyway
    ? `But "${failsAnyway.title}" fails with every check in place.`
    : "With every check in place, those tests pass.",
);
if (failsAnyway) process.exitCode = 1;
