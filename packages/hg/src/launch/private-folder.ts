/** A temporary folder that only this user can read, and from which programs can run. */

import fs from "node:fs";
import { hostname, tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

import { isAlive, pidNamespace, quietly, succeeds } from "@hgkit/system";
import { IS_WINDOWS } from "./windows.ts";

export interface FolderOptions {
  /** What it is for, as a word in its name. */
  readonly purpose: string;
  /** Its parent, in place of the temporary folder. */
  readonly inside?: string | undefined;
  /** Its parent, on a machine whose temporary folders can't hold a program. */
  readonly fallback: string;
  /** Whether a folder of this purpose is still needed, although its maker has died. */
  isStillNeeded?(folder: string): boolean;
  /** Makes the error that says "cannot ACTION PATH", and why. */
  failure(action: string, path: string, why: unknown): Error;
}

export function makePrivateFolder(options: FolderOptions): string {
  const given = [options.inside ?? tmpdir(), "/tmp", options.fallback];
  const parents = given
    .flatMap((parent) => quietly(() => fs.realpathSync(parent)) ?? [])
    // hg expands variables in an extension's path.
    .filter((parent) => ![delimiter, "$", "%"].some((character) => parent.includes(character)));
  // Hooks often write `$HG` without quotes.
  const needsNoQuotes = (path: string) => IS_WINDOWS || !/[\s*?[]/.test(path);
  for (const parent of new Set([...parents.filter(needsNoQuotes), ...parents])) {
    const path = quietly(() => makeIn(parent, options));
    if (path) return path;
  }
  const why = new Error("none can be written, run programs, and be put on PATH; set TMPDIR");
  throw options.failure("make a folder for hg's extension in", given.join(", "), why);
}

/** `sources` has the text of each file, by its path in the package. */
export function writePackage(path: string, sources: Readonly<Record<string, string>>): void {
  for (const [name, source] of Object.entries(sources)) {
    fs.mkdirSync(dirname(join(path, name)), { recursive: true });
    fs.writeFileSync(join(path, name), source);
  }
}

export function removeFolder(folder: string): void {
  quietly(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}

function makeIn(parent: string, options: FolderOptions): string | undefined {
  sweepFolders(parent, options);
  const path = fs.mkdtempSync(join(parent, `${prefixFor(options.purpose)}${process.pid}-`));
  const canRun = succeeds(() => {
    const probe = join(path, "probe");
    fs.writeFileSync(probe, "", { mode: 0o700 });
    fs.accessSync(probe, fs.constants.X_OK);
  });
  if (canRun) return path;
  removeFolder(path);
  return undefined;
}

function prefixFor(purpose: string): string {
  // A PID means something only on one machine, and in one container.
  const place = `${hostname()}${pidNamespace()}`.replace(/\W/g, "");
  return `hgkit-${purpose}-${place}-`;
}

/** Clears up after processes that were killed. */
export function sweepFolders(
  parent: string,
  { purpose, isStillNeeded }: Pick<FolderOptions, "purpose" | "isStillNeeded">,
): void {
  const prefix = prefixFor(purpose);
  for (const name of quietly(() => fs.readdirSync(parent)) ?? []) {
    const pid = name.startsWith(prefix) && Number.parseInt(name.slice(prefix.length), 10);
    const folder = join(parent, name);
    if (pid && !isAlive(pid) && !isStillNeeded?.(folder)) removeFolder(folder);
  }
}
