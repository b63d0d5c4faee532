import type { LockFileSystem } from "@hgkit/lock";

/** The calls that network locks make. `node:fs` and `memfs` both satisfy it. */
export interface NetlockFileSystem extends LockFileSystem {
  linkSync(existing: string, path: string): void;
  renameSync(from: string, to: string): void;
  fsyncSync(fd: number): void;
  mkdirSync(path: string, options: { recursive: true }): unknown;
  readdirSync(path: string): readonly unknown[];
  realpathSync(path: string): string | Uint8Array;
}

/** Options of every network lock function that touches disk. */
export interface NetlockFileOptions {
  /** The file system to use instead of `node:fs`. */
  fs?: NetlockFileSystem;
}
