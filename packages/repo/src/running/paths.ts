import { realpathSync } from "node:fs";
import { dirname, isAbsolute, posix, relative, sep } from "node:path";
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

/** The root is a real path, but an editor may know it through a symlink. */
function relativeToRoot(root: string, path: string): string {
  for (let folder = path; !path.startsWith(root + sep) && folder !== dirname(folder); ) {
    if (quietly(() => realpathSync.native(folder)) === root) return relative(folder, path);
    folder = dirname(folder);
  }
  return relative(root, path);
}
