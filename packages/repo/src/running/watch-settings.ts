import { realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Config, LoadConfigOptions } from "@hgkit/config";
import { quietly } from "@hgkit/system";
import { stampOf } from "../disk/stamps.ts";

const LAYOUT_FILES = ["requires", "sharedpath", "store/requires"];

/**
 * Stamps what a command server reads only as it starts: the hgrc files, hg and its extensions, and
 * which repository is there. Gives a function that says whether all that is still the same.
 */
export function watchSettings(
  cwd: string,
  program: string,
  load: (options: LoadConfigOptions) => Config,
): () => boolean {
  const stat = (path: string) => quietly(() => statSync(path, { throwIfNoEntry: false }));
  const stamps = new Map<string, string>();
  const note = (path: string) => void stamps.set(path, stampOf(stat(path)));
  const folder = stat(cwd)?.ino;
  note(program);
  for (const name of LAYOUT_FILES) note(join(cwd, ".hg", name));
  // If the settings can't be read, hg fails too, until one of the files that were noted changes.
  const installRoot = dirname(dirname(quietly(() => realpathSync(program)) ?? program));
  const config = quietly(() => load({ beforeLooking: note, installRoot }));
  // That may be the home folder, whose listing is of no interest.
  stamps.delete(installRoot);
  for (const [name, value] of config?.items("extensions") ?? []) {
    const path = value && quietly(() => config?.getPath("extensions", name));
    if (path) for (const file of [path, join(path, "__init__.py")]) note(resolve(cwd, file));
  }
  return () =>
    stat(cwd)?.ino === folder &&
    [...stamps].every(([path, stamp]) => stampOf(stat(path)) === stamp);
}
