import { basename, dirname } from "node:path";
import type { FolderWatcher, LockFileSystem } from "./file-system.ts";

/** Something whose change may free a lock: one name in a folder, or with no name, any. */
export interface WatchTarget {
  readonly fs: LockFileSystem;
  readonly folder: string;
  readonly name?: string;
}

/** A dangling symlink can't be watched, so its folder is. */
export function targetFor(fs: LockFileSystem, path: string): WatchTarget {
  return { fs, folder: dirname(path), name: basename(path) };
}

/**
 * Gives the watchers that could be started. Polling covers for any that couldn't, or fail later.
 */
export function watchAll(targets: readonly WatchTarget[], onChange: () => void): FolderWatcher[] {
  return targets.flatMap(({ fs, folder, name }) => {
    try {
      const watcher = fs.watch?.(folder, { persistent: false }, (_event, changed) => {
        if (name === undefined || !changed || changed.startsWith(name)) onChange();
      });
      watcher?.on("error", () => {});
      return watcher ?? [];
    } catch {
      return [];
    }
  });
}
