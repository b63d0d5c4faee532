/** A stamp tells from a file's size and times whether it has changed, without reading it. */
import type { LockFileSystem } from "@hgkit/lock";

export type Stats = NonNullable<ReturnType<LockFileSystem["lstatSync"]>> & {
  readonly size: number | bigint;
  readonly ctimeMs?: number | bigint;
};

/** FAT keeps file times in steps of two seconds. */
const COARSE_TICK_MS = 2100;
const FINE_TICK_MS = 50;

export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

export function isUnchanged(one: Stats | undefined, other: Stats | undefined): boolean {
  if (!one || !other) return one === other;
  const { ino, size, mtimeMs, ctimeMs } = one;
  return (
    ino === other.ino &&
    size === other.size &&
    mtimeMs === other.mtimeMs &&
    ctimeMs === other.ctimeMs
  );
}

/** Whether the disk's clock has moved on, so that any later write gives the file another stamp. */
export function isSettled(stats: Stats | undefined): boolean {
  if (!stats) return true;
  const changedAtMs = Number(stats.ctimeMs ?? stats.mtimeMs);
  return Date.now() - changedAtMs > (changedAtMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
}

/**
 * When the file was last written. Neither `mtime` nor `ctime` says that alone. To tell quick
 * changes apart, hg sets `mtime` to a whole second, which may be long past or yet to come. And
 * `ctime` moves when hg makes a hard link as a backup.
 */
export function writtenAtMs(stats: Stats | undefined): number | undefined {
  if (!stats) return undefined;
  const [modifiedAtMs, changedAtMs] = [
    Number(stats.mtimeMs),
    Number(stats.ctimeMs ?? stats.mtimeMs),
  ];
  const wasSetByHg = modifiedAtMs % 1000 === 0 && Number(stats.nlink) === 1;
  return wasSetByHg ? changedAtMs : Math.min(modifiedAtMs, changedAtMs);
}
