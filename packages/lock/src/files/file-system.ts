import type { FolderWatcher } from "@hgkit/system";

/** The part of `fs.Stats` that locks use. */
export interface LockStats {
  readonly ino: number | bigint;
  readonly nlink: number | bigint;
  readonly mtimeMs: number | bigint;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** The calls that locks make. `node:fs` and `memfs` both satisfy it. */
export interface LockFileSystem {
  symlinkSync(target: string, path: string): void;
  readlinkSync(path: string): string | Uint8Array;
  unlinkSync(path: string): void;
  lstatSync(path: string, options: { throwIfNoEntry: false }): LockStats | undefined;
  openSync(path: string, flags: string | number): number;
  readSync(fd: number, into: Uint8Array, offset: number, length: number, position: number): number;
  writeFileSync(fd: number, data: string | Uint8Array): void;
  closeSync(fd: number): void;
  /** Without it, a lock that is a file is created and then written, and no lock gets a witness. */
  linkSync?(existing: string, path: string): void;
  /** Without it, no lock gets a witness, and none is judged by one. */
  readdirSync?(path: string): readonly unknown[];
  /** Without it, a lock that is a file isn't flushed to the disk. */
  fsyncSync?(fd: number): void;
  /** Without it, a symlink above a lock isn't followed once and for all. */
  realpathSync?(path: string): string | Uint8Array;
  /** Without it, a network client's cache isn't bypassed. */
  statfsSync?(path: string): { readonly type: number | bigint };
  /** Without it, a lock's time isn't put right after the clock was set back. */
  lutimesSync?(path: string, atime: number, mtime: number): void;
  /** Without it, waiters only poll. */
  watch?(
    folder: string,
    options: { persistent: false },
    listener: (event: string, name: string | null) => void,
  ): FolderWatcher;
}

/** Options of every lock function that touches disk. */
export interface LockFileOptions {
  /** The file system to use instead of `node:fs`. */
  fs?: LockFileSystem;
}
