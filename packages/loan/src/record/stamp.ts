import fs from "node:fs";
import { LockFile } from "@hgkit/lock";
import { quietly } from "@hgkit/system";

/** Tells one very lock from a later one with the same text. */
export interface Stamp {
  readonly path: string;
  readonly text: string | undefined;
  /** When the lock was made, in nanoseconds. */
  readonly time: string;
}

export function stampOf(lock: LockFile): Stamp {
  const { path } = lock;
  return {
    path,
    text: lock.read()?.text,
    time: String(fs.lstatSync(path, { bigint: true }).mtimeNs),
  };
}

export function isUnchanged({ path, text, time }: Stamp): boolean {
  const lock = LockFile.at(path);
  const found = lock.stat() && quietly(() => stampOf(lock));
  return found !== undefined && found.text === text && isSameTime(found.time, time);
}

/** Deno cuts a file's time to milliseconds, and the other process may not run on it. */
function isSameTime(one: string, other: string): boolean {
  const cut = (time: string) => time.replace(/\d{6}$/, "000000");
  return one === other || cut(one) === other || one === cut(other);
}
