import { ignore, quietly } from "../errors.ts";

/** The part of `fs.FSWatcher` that hgkit uses. */
export interface FolderWatcher {
  close(): void;
  on(event: "error", listener: (error?: unknown) => void): unknown;
}

interface Watching {
  watch?(
    folder: string,
    options: { persistent: false },
    listener: (event: string, name: string | null) => void,
  ): FolderWatcher;
}

/**
 * Calls back with the name that changed in a folder, if that is known. Keeps no process alive.
 * A watch may be refused, fail later, or miss another machine's changes, so the caller must poll too.
 */
export function watchFolder(
  fs: Watching,
  folder: string,
  onChange: (name: string | null) => void,
): FolderWatcher | undefined {
  return quietly(() => {
    const watcher = fs.watch?.(folder, { persistent: false }, (_, name) => onChange(name));
    watcher?.on("error", ignore);
    return watcher;
  });
}
