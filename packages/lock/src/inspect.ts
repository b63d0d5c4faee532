import { dirname } from "node:path";
import { unavailable } from "./errors.ts";
import type { LockFileOptions } from "./file-system.ts";
import { statLock } from "./files.ts";
import { Holder } from "./holder.ts";
import { readLock } from "./lock-file.ts";
import { shellWord } from "./printable.ts";
import { guardOf, type Site, siteOf } from "./site.ts";
import { judge, type LockStatus } from "./status.ts";
import { systemError } from "./system-error.ts";

/** Says who has a lock, whether they are alive, and what to do next. Changes nothing. */
export function inspectLock(path: string, options: LockFileOptions = {}): LockStatus {
  return inspect(siteOf(path, options));
}

/** `lastSeen` stands in for a lock that has gone since it refused us. */
export function inspect(site: Site, lastSeen: Holder | null = null): LockStatus {
  const { fs, path } = site;
  // Text before time: if the lock changes hands in between, it looks younger, never `pid-reused`.
  const holder = readLock(site) ?? lastSeen;
  const stats = statLock(fs, path);
  if (holder === null && !statLock(fs, dirname(path))) {
    throw unavailable("read the lock", path, systemError("ENOENT"));
  }
  const createdAtMs = holder && stats ? Number(stats.mtimeMs) : null;
  const guard = holder && blockingGuard(site);
  const remedy = `run: hgkit lock break --force --file ${shellWord(path)}`;
  return judge({ path, holder, createdAtMs, guard }, site.self, remedy);
}

export function blockingGuard(site: Site): LockStatus | null {
  const guard = guardOf(site);
  const stats = statLock(guard.fs, guard.path);
  if (!stats) return null;
  if (stats.isDirectory()) {
    return judge({ path: guard.path, holder: new Holder("(a directory)") }, site.self, "remove it");
  }
  const status = inspect(guard);
  return status.blocking ? status : null;
}
