/**
 * hg fills a subrepository that is empty by removing its `.hg`, with our locks, and cloning anew.
 * Nothing that the locks protected is lost by that. So we take them again in the new one.
 */

import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { retake } from "@hgkit/lock";
import { quietly } from "@hgkit/system";
import { stampOf } from "../disk/stamps.ts";

/** Call before a loan opens. Gives a function to call once it has ended. */
export function watchForReplacement(locks: readonly string[]): () => void {
  const lstat = (path: string) => quietly(() => fs.lstatSync(path, { throwIfNoEntry: false }));
  const ofEmptyRepositories = locks.flatMap((lock) => {
    const folder = dirname(lock);
    const dotHg = basename(folder) === "store" ? dirname(folder) : folder;
    if (lstat(join(dotHg, "store", "00changelog.i"))?.size) return [];
    const identify = () => stampOf(lstat(join(dotHg, "requires")));
    return [{ lock, identify, identity: identify() }];
  });
  return () => {
    for (const { lock, identify, identity } of ofEmptyRepositories) {
      // If that fails, the lock is lost, and its holder hears so.
      if (!lstat(lock) && identify() !== identity) quietly(() => retake(lock));
    }
  };
}
