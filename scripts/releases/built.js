// An earlier release, built from Git history with today's libraries.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const MODULES = join(PROJECT, "node_modules");

/**
 * Builds that commit in an empty folder, as npm does for an install from Git.
 * @param {string} commit
 * @param {string} folder
 */
export function buildRelease(commit, folder) {
  const input = execFileSync("git", ["archive", commit], { cwd: PROJECT, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["-xm", "-C", folder], { input });
  fs.symlinkSync(MODULES, join(folder, "node_modules"));
  const { scripts } = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
  const PATH = join(MODULES, ".bin") + delimiter + process.env.PATH;
  execFileSync("sh", ["-c", scripts.prepare], { cwd: folder, env: { ...process.env, PATH } });
}
