// Runs each earlier release's black-box tests, taken from Git history, on today's build.
// Arguments narrow the run to the files whose names contain one of them.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, resolve } from "node:path";

/**
 * @typedef {{ file: string, reason: string, why: string, tests: string[], warning?: string }} Difference
 * @typedef {{ file: string, why: string, tests: string[] }} Race Each test by the end of its name.
 * @typedef {{ version: string, commit: string, differences: Difference[], racy?: Race[], widened?: string[], launchers?: string[] }} Release
 * @typedef {{ name: string, status: string, assertionResults: { fullName: string, status: string }[] }} FileReport
 * @typedef {Map<string, string>} Tests The text of each file in a test folder, by its path.
 */

const REASONS = [
  "a wrong result was corrected",
  "only wording differs",
  "no code can satisfy both",
  "the result only gained a field",
];
/** A release's examples and recipes count too, as programs that were written for it. */
const IN_TEST_FOLDER =
  /^((packages\/\w+\/)?test\/(?!package\.json)|examples\/[\w-]+\.ts$|docs\/|README\.md)/;
/** For a test that is listed as racy. A release's tests can't be mended. */
const TRIES = 3;
/** These only find and start programs. Today's are used, since CI installs what they look for. A release may list more. */
const LAUNCHERS = ["test/rigs/wine.sh", "test/rigs/runtimes.sh"];
const BUILT = ["dist", "bench/dist"];
const INTERNALS = /"\.\.\/src\/(?!index\.ts)[^"]+"/g;
/** These hold the project to its own source, manual and list of names, as they were then. */
const ABOUT_THE_PROJECT = /^test\/(\w+\/)?(architecture|layers|manual|surface)\.test\.ts$/;

/** @param {string[]} args */
const git = (...args) => execFileSync("git", args, { encoding: "utf8", maxBuffer: 2 ** 28 });

const todaysFiles = git("ls-files", "-z", "--cached", "--others", "--exclude-standard")
  .split("\0")
  .filter((path) => fs.existsSync(path));

/**
 * @param {string[]} paths
 * @param {(path: string) => string} read
 * @returns {Tests}
 */
function testsAmong(paths, read) {
  return new Map(paths.filter((path) => IN_TEST_FOLDER.test(path)).map((at) => [at, read(at)]));
}

/**
 * All that decides what a test file checks: its text, and that of each helper that it names.
 * @param {Tests} tests
 * @param {string} path
 */
function withHelpers(tests, path) {
  const used = new Set([path]);
  for (const each of used) {
    if (each.endsWith(".md")) continue;
    const text = tests.get(each) ?? "";
    for (const other of tests.keys()) {
      const isNamed = ['"', "/"].some((before) => text.includes(before + posix.basename(other)));
      const isExample = ["examples/", "docs/"].some(
        (folder) => other.startsWith(folder) && text.includes(folder),
      );
      if ((isNamed || isExample) && !other.endsWith(".test.ts")) used.add(other);
    }
  }
  // A file that has only moved to another folder still checks the same.
  const unmoved = (/** @type {string} */ each) =>
    tests.get(each)?.replace(/"\.\.?\/(\.\.\/)*/g, '"');
  return JSON.stringify([...used].map((each) => [posix.basename(each), unmoved(each)]).sort());
}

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
 * Lays out today's project, built, with a release's tests in place of its own.
 * @param {string} folder
 * @param {Tests} tests
 */
function stage(folder, tests) {
  for (const path of [...todaysFiles.filter((each) => !IN_TEST_FOLDER.test(each)), ...BUILT])
    fs.cpSync(path, join(folder, path), { recursive: true });
  for (const [path, text] of tests) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    // A helper that reached inside a package gets the same name from the package's entry.
    const moved = path.endsWith(".test.ts") ? text : text.replace(INTERNALS, '"../src/index.ts"');
    fs.writeFileSync(join(folder, path), moved, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  for (const manifest of todaysFiles.filter((path) => posix.basename(path) === "package.json")) {
    const modules = join(dirname(manifest), "node_modules");
    fs.mkdirSync(join(folder, modules), { recursive: true });
    for (const name of fs.existsSync(modules) ? fs.readdirSync(modules) : [])
      fs.symlinkSync(resolve(modules, name), join(folder, modules, name));
  }
  // Under Node's permission model, a test may read nothing outside its project.
  for (const name of Object.keys(dependencies)) {
    fs.rmSync(join(folder, "node_modules", name));
    const withItsOwn = dirname(fs.realpathSync(join("node_modules", name)));
    fs.cpSync(withItsOwn, join(folder, "node_modules"), { recursive: true, dereference: true });
  }
  fs.writeFileSync(join(folder, ".git"), `gitdir: ${git("rev-parse", "--absolute-git-dir")}`);
}

/**
 * Runs the files, less the tests that differ on purpose. Gives what is wrong.
 * If only racy tests fail, their file is run again whole: some do all their work before any test.
 * @param {string} folder
 * @param {string[]} files
 * @param {Release} release
 * @returns {string[]}
 */
function run(folder, files, release, triesLeft = TRIES) {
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
    const found = assertionResults.map(({ fullName }) => fullName);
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
 * @param {Release} release
 * @param {Set<string>} alreadyRun Files that today's tests, or a later release's, have unchanged.
 */
function check(release, alreadyRun) {
  const { commit, differences } = release;
  const paths = git("ls-tree", "-rz", "--name-only", commit).split("\0");
  const tests = testsAmong(paths, (path) =>
    [...LAUNCHERS, ...(release.launchers ?? [])].includes(path)
      ? fs.readFileSync(path, "utf8")
      : git("show", `${commit}:${path}`),
  );
  const candidates = [...tests.keys()].filter(
    (path) => path.endsWith(".test.ts") && isWanted(path),
  );
  const blackBox = candidates.filter((path) => isBlackBox(path, tests.get(path) ?? ""));
  const files = blackBox.filter((path) => !alreadyRun.has(withHelpers(tests, path)));
  console.log(`Not black-box: ${candidates.filter((path) => !blackBox.includes(path)).join(" ")}`);
  console.log(`Run already: ${blackBox.filter((path) => !files.includes(path)).join(" ")}`);
  for (const path of files) alreadyRun.add(withHelpers(tests, path));
  const faults = differences
    .filter(({ file, reason, why }) => !(tests.has(file) && REASONS.includes(reason) && why))
    .map(({ file }) => `${file}: a difference needs a file, a why, and one of: ${REASONS}`);
  // A signature may be widened, as by a new optional parameter. `widened` names those.
  const isWidened = (/** @type {string} */ line) =>
    release.widened?.includes(line.split(":")[0] ?? "");
  const promised = surfaceOf(tests).filter((name) => !todaysSurface.has(name) && !isWidened(name));
  faults.push(...promised.map((name) => `${name} is gone`));
  if (candidates.length === 0) faults.push("no test file has such a name");
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "hgkit-release-")));
  try {
    stage(folder, tests);
    const tsc = resolve("node_modules/.bin/tsc");
    if (spawnSync(tsc, ["-p", "examples"], { cwd: folder, stdio: "inherit" }).status !== 0)
      faults.push("its examples no longer compile");
    return files.length > 0
      ? [
          ...faults,
          ...run(
            folder,
            files.map((file) => join(folder, file)),
            release,
          ),
        ]
      : faults;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** @type {Release[]} */
const releases = JSON.parse(fs.readFileSync("test/releases.json", "utf8"));
const { version, dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const today = testsAmong(todaysFiles, (path) => fs.readFileSync(path, "utf8"));
const todaysSurface = new Set(surfaceOf(today));
const alreadyRun = new Set(Array.from(today.keys(), (path) => withHelpers(today, path)));

const faults = releases.toReversed().flatMap((release) => {
  const name = `${release.version} (${release.commit.slice(0, 7)})`;
  console.log(`\nThe tests of release ${name}`);
  const found = check(release, alreadyRun);
  if (version.localeCompare(release.version, "en", { numeric: true }) <= 0)
    found.push(`today's version, ${version}, must be higher`);
  return found.map((fault) => `Release ${name}: ${fault}`);
});
console.log(faults.join("\n") || "\nEvery earlier release's tests hold.");
process.exitCode = faults.length > 0 ? 1 : 0;
