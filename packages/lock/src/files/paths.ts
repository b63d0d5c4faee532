import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Disk } from "@hgkit/system";
import { diskOf, ignore, isMangled } from "@hgkit/system";
import { LockUsageError } from "./errors.ts";
import type { LockFileSystem } from "./file-system.ts";

/** Where a path leads at this moment. */
export interface Location {
  readonly path: string;
  readonly disk: Disk;
}

/** Pins a path against `chdir`. `..` is left to the system, which follows symlinks first. */
export function absolute(given: string | URL): string {
  const path = typeof given === "string" && !given.startsWith("file://") ? given : fromUrl(given);
  if (process.platform === "win32") return resolve(path);
  if (isAbsolute(path)) return path;
  return path.includes("..") ? process.cwd() + sep + path : resolve(path);
}

function fromUrl(url: string | URL): string {
  try {
    return fileURLToPath(String(url));
  } catch (cause) {
    throw new LockUsageError(`${url} is no path or file URL`, String(url), { cause });
  }
}

/**
 * Follows the links above `path`, so that it names the same file after one of them is switched.
 * A folder can turn into a link at any moment, so the answer is never remembered.
 */
export function locate(fs: LockFileSystem, path: string): Location {
  const { native = fs.realpathSync } = (fs.realpathSync ?? {}) as {
    native?: typeof fs.realpathSync;
  };
  const folder = dirname(path);
  const location = { path, disk: diskOf(fs, folder) };
  try {
    const real = String(native?.call(fs, folder) ?? folder);
    // A name that isn't UTF-8 can be reached only through the link.
    if (real !== folder && !isMangled(real)) location.path = join(real, basename(path));
  } catch (error) {
    // The first real use of the path says what is wrong with it.
    ignore(error);
  }
  return location;
}
