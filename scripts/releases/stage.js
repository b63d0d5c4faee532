// Lays out today's project, built, with a release's tests in place of its own.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join, posix, resolve } from "node:path";

/** @typedef {import("./statements.js").Tests} Tests */

/** A release's examples and recipes count too, as programs that were written for it. */
const IN_TEST_FOLDER =
  /^((packages\/\w+\/)?test\/(?!package\.json)|examples\/[\w-]+\.ts$|docs\/|README\.md)/;
const BUILT = ["dist", "bench/dist"];
export const INTERNALS = /"\.\.\/src\/(?!index\.ts)[^"]+"/g;

/** @param {string[]} args */
export const git = (...args) => execFileSync("git", args, { encoding: "utf8", maxBuffer: 2 ** 28 });

export const todaysFiles = git("ls-files", "-z", "--cached", "--others", "--exclude-standard")
  .split("\0")
  .filter((path) => fs.existsSync(path));

/**
 * @param {string[]} paths
 * @param {(path: string) => string} read
 * @returns {Tests}
 */
export function testsAmong(paths, read) {
  return new Map(paths.filter((path) => IN_TEST_FOLDER.test(path)).map((at) => [at, read(at)]));
}

/**
 * @param {string} folder
 * @param {Tests} tests
 */
export function stage(folder, tests) {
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
  const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  // Under Node's permission model, a test may read nothing outside its project.
  for (const name of Object.keys(dependencies)) {
    fs.rmSync(join(folder, "node_modules", name));
    const withItsOwn = dirname(fs.realpathSync(join("node_modules", name)));
    fs.cpSync(withItsOwn, join(folder, "node_modules"), { recursive: true, dereference: true });
  }
  fs.writeFileSync(join(folder, ".git"), `gitdir: ${git("rev-parse", "--absolute-git-dir")}`);
}
