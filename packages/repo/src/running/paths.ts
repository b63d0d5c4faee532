import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import { quietly } from "@hgkit/system";
import { HgUsageError } from "./errors.ts";

/** Well within what a command line may hold. On Windows, hg gets its arguments in a file. */
export const MAX_PATTERNS_LENGTH = process.platform === "win32" ? Infinity : 4000;

/** The path as hg has it, or `.` for the top folder. */
export function fromTop(root: string, given: string): string {
  if (typeof given !== "string" || given.includes("\0"))
    throw new HgUsageError("a path must be a text without NUL", root);
  const inside = isAbsolute(given) ? relativeToRoot(root, given) : given;
  const path = posix.normalize(inside.replaceAll(sep, "/")).replace(/(?<=.)\/$/, "");
  if (/^\.\.(\/|$)/.test(path) || isAbsolute(path))
    throw new HgUsageError(`${given} isn't inside the repository in ${root}`, given);
  return path;
}

/**
 * The root is a real path, but an editor may know it, or a folder in it, through a symlink. Once the
 * path has led into the repository, a link is a file like any other.
 */
function relativeToRoot(root: string, path: string): string {
  const isInside = (each: string) => `${each}${sep}`.startsWith(join(root, sep));
  if (isInside(path)) return relative(root, path);
  const folders = [path];
  while (dirname(folders[0] as string) !== folders[0])
    folders.unshift(dirname(folders[0] as string));
  for (const folder of folders) {
    const real = quietly(() => realpathSync.native(folder));
    if (real && isInside(real)) return relative(root, join(real, path.slice(folder.length)));
  }
  return relative(root, path);
}
