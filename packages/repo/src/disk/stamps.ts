/** A stamp tells from a file's size and times whether it has changed, without reading it. */
import type { LockFileSystem } from "@hgkit/lock";

type Stats = NonNullable<ReturnType<LockFileSystem["lstatSync"]>> & {
  readonly size: number | bigint;
  readonly ctimeMs?: number | bigint;
};

/** FAT's. */
const COARSE_TICK_MS = 2100;
const FINE_TICK_MS = 50;

export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

/** Whether the disk's clock has moved on, so that any later write gives the file another stamp. */
export function isSettled(stats: Stats | undefined): boolean {
  if (!stats) return true;
  const modifiedAtMs = Number(stats.mtimeMs);
  return Date.now() - modifiedAtMs > (modifiedAtMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
}

/** hg sets `mtime` ahead to tell quick changes apart, and its hard links for backups move `ctime`. */
export function writtenAtMs(stats: Stats | undefined): number | undefined {
  return stats && Math.min(Number(stats.mtimeMs), Number(stats.ctimeMs ?? Infinity));
}
