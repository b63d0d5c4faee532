import type { ConfigFileSystem } from "@hgkit/config";
import type { LockFileSystem } from "@hgkit/lock";
import { describeError, errorCode, retryingStale } from "@hgkit/system";
import { RepositoryDamagedError, RepositoryError } from "./errors.ts";

type LockStats = NonNullable<ReturnType<LockFileSystem["lstatSync"]>>;

/** The part of `fs.Stats` that a repository uses. */
interface RepositoryStats
  extends LockStats,
    Record<"size" | "mode" | "uid" | "gid", number | bigint> {
  isSymbolicLink(): boolean;
  isFIFO(): boolean;
}

/** The file system calls that a `Repository` makes. `node:fs` and `memfs` both satisfy it. */
export interface RepositoryFileSystem extends LockFileSystem, ConfigFileSystem {
  fstatSync(fd: number): RepositoryStats;
  statSync(path: string): RepositoryStats;
  lstatSync(path: string, options: { throwIfNoEntry: false }): RepositoryStats | undefined;
  openSync(path: string, flags: string | number, mode?: number): number;
  readFileSync(path: string): string | Uint8Array;
  accessSync(path: string, mode: number): void;
  fchmodSync(fd: number, mode: number): void;
  fchownSync(fd: number, uid: number, gid: number): void;
  fsyncSync(fd: number): void;
  renameSync(from: string, to: string): void;
  readdirSync(path: string): readonly unknown[];
  realpathSync(path: string): string | Uint8Array;
  /** Without it, an hgrc that is a mount point keeps its length, with blank lines at its end. */
  ftruncateSync?(fd: number, length: number): void;
}

/** Runs `read`, giving undefined if the path isn't there and naming it in any other failure. */
export function ifPresent<T>(path: string, read: () => T): T | undefined {
  try {
    return retryingStale(read);
  } catch (cause) {
    if (cause instanceof RepositoryError) throw cause;
    const code = errorCode(cause);
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new RepositoryDamagedError(`cannot read ${path}: ${describeError(cause)}`, path, {
      cause,
    });
  }
}

/** Node's own `realpathSync` folds `..` before it follows symlinks, and the system doesn't. */
export function realPath(fs: RepositoryFileSystem, path: string): string {
  const { native = fs.realpathSync } = fs.realpathSync as { native?: typeof fs.realpathSync };
  return String(native.call(fs, path));
}

export function isFolder(fs: RepositoryFileSystem, path: string): boolean {
  return ifPresent(path, () => fs.statSync(path).isDirectory()) ?? false;
}

/** The size of a regular file. Anything else is refused, because opening a FIFO would block. */
export function fileSize(fs: RepositoryFileSystem, path: string): number {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error("it isn't a regular file");
  return Number(stats.size);
}

/** @internal Users may not have Node's types. */
export function readBytes(
  fs: RepositoryFileSystem,
  path: string,
  limitMib = 64,
): Buffer | undefined {
  return ifPresent(path, () => {
    if (fileSize(fs, path) > limitMib * 2 ** 20)
      throw new Error(`it is over the limit of ${limitMib} MiB`);
    return Buffer.from(fs.readFileSync(path));
  });
}

/** The lines of one of hg's small text files, without blank ones. */
export function readLines(fs: RepositoryFileSystem, path: string): string[] | undefined {
  const text = readBytes(fs, path)
    ?.toString()
    .replace(/^\ufeff/, "");
  if (text?.includes("\0")) {
    const message = `${path} is corrupt, or was saved as UTF-16: it contains NUL bytes`;
    throw new RepositoryDamagedError(message, path);
  }
  return text?.split(/[\r\n]+/).filter((line) => line !== "");
}
