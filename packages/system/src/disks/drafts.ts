/** A draft is a file that is written under a name of its own, and then put in place in one step. */
import { renameSync, writeFileSync } from "node:fs";

/** A name beside `path` that nobody else uses, even with our PID in another container. */
export function draftPath(path: string): string {
  return `${path}.${process.pid}-${Math.random().toString(36).slice(2, 10)}.tmp`;
}

/** A reader sees the old text or the new, and never a part. */
export function replaceAtomically(path: string, text: string): void {
  const draft = draftPath(path);
  writeFileSync(draft, text);
  renameSync(draft, path);
}
