// Checks that programs written for an earlier release still work. `test/README.md` says how.
// Arguments narrow the run to the test files whose names contain one of them.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { buildRelease } from "./releases/built.js";
import { Checks } from "./releases/checks.js";
import { faultsOfEntry } from "./releases/list.js";
import { withoutRepeats } from "./releases/repeats.js";
import { run } from "./releases/run.js";
import { git, INTERNALS, stage, testsAmong, todaysFiles } from "./releases/stage.js";
import { typeBreaks } from "./releases/type-breaks.js";

/**
 * @typedef {import("./releases/list.js").Release} Release
 * @typedef {import("./releases/statements.js").Tests} Tests
 */

/**
 * These check nothing, so today's are used. CI installs only what today's scripts look for, and today's
 * clean-up outlasts a process that is still writing. A release may list more.
 */
const LAUNCHERS = ["test/rigs/wine.sh", "test/rigs/runtimes.sh", "test/support/scratch.ts"];
/** These hold the project to its own source, manual and list of names, as they were then. */
const ABOUT_THE_PROJECT = /^test\/(\w+\/)?(architecture|layers|manual|surface)\.test\.ts$/;
/** The first release whose types no later one has broken. */
const TYPES_HOLD_FROM = "0.4.0";

/** @param {string} one @param {string} other */
const compareVersions = (one, other) => one.localeCompare(other, "en", { numeric: true });

/** @param {string} path */
const isWanted = (path) =>
  process.argv.length === 2 || process.argv.slice(2).some((part) => path.includes(part));

/**
 * One that uses a package's entry counts, unless it also needs internals that have since moved.
 * @param {string} path
 * @param {string} text
 */
function isBlackBox(path, text) {
  const internals = (text.match(INTERNALS) ?? []).map((name) =>
    join(dirname(path), JSON.parse(name)),
  );
  const usesEntry = text.includes('"../src/index.ts"') && !text.includes("vi.mock");
  const canRun =
    internals.length === 0 || (usesEntry && internals.every((each) => fs.existsSync(each)));
  return canRun && !ABOUT_THE_PROJECT.test(path);
}

/**
 * Every name and flag in a `surface.json`, with where it belongs, and every signature.
 * @param {Tests} tests
 */
function surfaceOf(tests) {
  /** @type {(path: string, part: object | string) => string[]} */
  const flatten = (path, part) =>
    typeof part === "string"
      ? [path, ...part.split(" ").flatMap((word) => (word ? `${path} ${word}` : []))]
      : Object.entries(part).flatMap(([name, inner]) => flatten(`${path} ${name}`, inner));
  const signatures = tests.get("test/signatures.txt")?.trim().split("\n") ?? [];
  return [
    ...flatten("surface.json:", JSON.parse(tests.get("test/surface.json") ?? "{}")),
    ...signatures,
  ];
}

/**
 * @template T
 * @param {(folder: string) => T} use
 */
function inScratchFolder(use) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "hgkit-release-")));
  try {
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** @param {Release} release @param {Tests} tests */
function faultsOfSurface({ version, commit, widened = [] }, tests) {
  // A signature may be widened, as by a new optional parameter.
  const gone = surfaceOf(tests)
    .filter((line) => !todaysSurface.has(line) && !widened.includes(line.split(":")[0] ?? ""))
    .map((line) => `${line} is gone`);
  if (compareVersions(version, TYPES_HOLD_FROM) < 0) return gone;
  return inScratchFolder((folder) => {
    buildRelease(commit, folder);
    return [...gone, ...typeBreaks(folder, resolve("."))];
  });
}

/** @param {Release} release @param {Tests} tests @param {Checks} checks */
function faultsOfTests(release, tests, checks) {
  const candidates = [...tests.keys()].filter(
    (path) => path.endsWith(".test.ts") && isWanted(path),
  );
  const blackBox = candidates.filter((path) => isBlackBox(path, tests.get(path) ?? ""));
  const { files, thinned, counts } = withoutRepeats(tests, checks, blackBox, alreadyRun);
  console.log(`Not black-box: ${candidates.filter((path) => !blackBox.includes(path)).join(" ")}`);
  console.log(`Of the others' ${counts.all} checks, ${counts.fresh} haven't run yet.`);
  wantedFiles += candidates.length;
  return inScratchFolder((folder) => {
    stage(folder, thinned);
    const tsc = resolve("node_modules/.bin/tsc");
    const { status } = spawnSync(tsc, ["-p", "examples"], { cwd: folder, stdio: "inherit" });
    const staged = files.map((file) => join(folder, file));
    return [
      ...(status === 0 ? [] : ["its examples no longer compile"]),
      ...(files.length > 0 ? run(folder, staged, release) : []),
    ];
  });
}

/** @param {Release} release */
function faultsOf(release) {
  const { commit, differences, launchers = [] } = release;
  const paths = git("ls-tree", "-rz", "--name-only", commit).split("\0");
  const tests = testsAmong(paths, (path) =>
    [...LAUNCHERS, ...launchers].includes(path)
      ? fs.readFileSync(path, "utf8")
      : git("show", `${commit}:${path}`),
  );
  const checks = new Checks(tests);
  const isLater = compareVersions(version, release.version) > 0;
  return [
    ...(isLater ? [] : [`today's version, ${version}, must be higher`]),
    ...differences.flatMap((each) => faultsOfEntry(each, checks, todaysChecks)),
    ...faultsOfSurface(release, tests),
    ...faultsOfTests(release, tests, checks),
  ];
}

/** @type {Release[]} */
const releases = JSON.parse(fs.readFileSync("test/releases.json", "utf8"));
const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const today = testsAmong(todaysFiles, (path) => fs.readFileSync(path, "utf8"));
const todaysSurface = new Set(surfaceOf(today));
const todaysChecks = new Checks(today);
const alreadyRun = new Set(
  [...today.keys()]
    .filter((path) => path.endsWith(".test.ts"))
    .flatMap((path) => todaysChecks.in(path).map(({ fingerprint }) => fingerprint)),
);
let wantedFiles = 0;

const faults = releases.toReversed().flatMap((release) => {
  const name = `${release.version} (${release.commit.slice(0, 7)})`;
  console.log(`\nThe tests of release ${name}`);
  return faultsOf(release).map((fault) => `Release ${name}: ${fault}`);
});
if (wantedFiles === 0) faults.push("No test file has such a name.");
console.log(faults.join("\n") || "\nEvery earlier release's tests hold.");
process.exitCode = faults.length > 0 ? 1 : 0;
