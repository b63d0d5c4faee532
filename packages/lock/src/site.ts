import nodeFs from "node:fs";
import { isAbsolute, resolve, sep } from "node:path";
import type { LockFileOptions, LockFileSystem } from "./file-system.ts";
import { type Identity, thisProcess } from "./identity.ts";

/** A lock's place, and the process that is looking at it. */
export interface Site {
  readonly path: string;
  readonly fs: LockFileSystem;
  readonly self: Identity;
}

export function siteOf(path: string, options: LockFileOptions): Site {
  return { path: absolute(path), fs: options.fs ?? nodeFs, self: thisProcess() };
}

/** The lock that must be held to break this one. */
export function guardOf({ path, fs, self }: Site): Site {
  return { path: `${path}.break`, fs, self };
}

/** Pins a path against `chdir`. `..` is left to the system, which follows symlinks first. */
export function absolute(path: string): string {
  if (process.platform === "win32") return resolve(path);
  if (isAbsolute(path)) return path;
  return path.includes("..") ? process.cwd() + sep + path : resolve(path);
}
