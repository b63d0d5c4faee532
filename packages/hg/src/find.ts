import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { quietly } from "@hgkit/lock";

const IS_WINDOWS = process.platform === "win32";

/** `PATH`, as it is spelt in `env`, and its value. */
export function searchPathIn(
  env: Record<string, string | undefined>,
): [name: string, folders: string] {
  const name = Object.keys(env).findLast((each) => IS_WINDOWS && /^path$/i.test(each)) ?? "PATH";
  return [name, env[name] ?? "/usr/bin:/bin"];
}

/**
 * The program's full path. A name won't do: a loan puts its own `hg` first on `PATH`, and hg runs
 * in another folder.
 */
export function findProgram(
  program: string,
  env: Record<string, string | undefined>,
): string | undefined {
  const folders = /[\\/]/.test(program)
    ? [""]
    : searchPathIn(env)[1].split(delimiter).filter(Boolean);
  const names = IS_WINDOWS ? [`${program}.exe`, program] : [program];
  const canRun = (path: string) =>
    accessSync(path, constants.X_OK) === undefined && statSync(path).isFile();
  return folders
    .flatMap((folder) => names.map((name) => resolve(folder, name)))
    .find((path) => quietly(() => canRun(path)));
}
