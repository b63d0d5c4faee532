import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { quietly, succeeds } from "@hgkit/system";
import type { Environment } from "./environment.ts";
import { IS_WINDOWS } from "./windows.ts";

/** `PATH`, as it is spelt in `env`, and its value. */
export function searchPathIn(env: Environment): [name: string, folders: string] {
  const name = Object.keys(env).findLast((each) => IS_WINDOWS && /^path$/i.test(each)) ?? "PATH";
  return [name, env[name] ?? "/usr/bin:/bin"];
}

/**
 * The full path of the first program of that name on `PATH`. A name won't do: a loan puts its own `hg`
 * first on `PATH`, and hg runs in another folder.
 */
export function findProgram(program: string, env: Environment): string | undefined {
  return programsOnPath(program, env).next().value;
}

/** All of them, in the order of `PATH`. */
export function findPrograms(program: string, env: Environment): string[] {
  return [...new Set(programsOnPath(program, env))];
}

function* programsOnPath(program: string, env: Environment): Generator<string, undefined> {
  const folders = /[\\/]/.test(program)
    ? [""]
    : searchPathIn(env)[1].split(delimiter).filter(Boolean);
  const names = IS_WINDOWS
    ? [".exe", ".bat", ".cmd", ""].map((ending) => program + ending)
    : [program];
  const canRun = (path: string) =>
    statSync(path, { throwIfNoEntry: false })?.isFile() &&
    succeeds(() => accessSync(path, constants.X_OK));
  for (const folder of folders) {
    for (const name of names) {
      const path = resolve(folder, name);
      if (quietly(() => canRun(path))) yield path;
    }
  }
}
