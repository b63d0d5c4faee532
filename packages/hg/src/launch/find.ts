import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { quietly, succeeds } from "@hgkit/system";
import type { Environment } from "./environment.ts";

const IS_WINDOWS = process.platform === "win32";

/** `PATH`, as it is spelt in `env`, and its value. */
export function searchPathIn(env: Environment): [name: string, folders: string] {
  const name = Object.keys(env).findLast((each) => IS_WINDOWS && /^path$/i.test(each)) ?? "PATH";
  return [name, env[name] ?? "/usr/bin:/bin"];
}

/**
 * The full path of each program of that name, in the order of `PATH`. A name won't do: a loan puts its own `hg` first on `PATH`, and hg runs
 * in another folder.
 */
export function findPrograms(program: string, env: Environment): string[] {
  const folders = /[\\/]/.test(program)
    ? [""]
    : searchPathIn(env)[1].split(delimiter).filter(Boolean);
  const names = IS_WINDOWS ? [`${program}.exe`, program] : [program];
  const canRun = (path: string) =>
    statSync(path, { throwIfNoEntry: false })?.isFile() &&
    succeeds(() => accessSync(path, constants.X_OK));
  const paths = folders.flatMap((folder) => names.map((name) => resolve(folder, name)));
  return [...new Set(paths)].filter((path) => quietly(() => canRun(path)));
}
