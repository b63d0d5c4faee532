/** The files that nearly every answer rests on. While they stay the same, so does the history. */
import { join } from "node:path";
import { assertPresent } from "../disk/layout.ts";
import { isSettled, isUnchanged } from "../disk/stamps.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { bookmarksPath } from "../history/names/bookmarks.ts";
import { indexPathOf } from "../storage/loader.ts";
import { isNarrow } from "../storage/narrow.ts";

/** Stands for one state of the main files. It is compared by identity. */
export type Stamp = object;

/** Those that a transaction writes, with the changelog first. */
export function storeFiles(files: StateFiles): [string, ...string[]] {
  return [join(files.layout.storePath, "00changelog.i"), ...marks(files)];
}

/** The changelog and the dirstate come first. */
export function mainFiles(files: StateFiles): string[] {
  return [
    indexPathOf(files),
    ...["dirstate", "merge/state2", "localtags", "hgrc"].map((name) => files.inDotHg(name)),
    ...marks(files),
    ...(isNarrow(files.layout) ? [files.inStore("narrowspec")] : []),
  ];
}

function marks(files: StateFiles): string[] {
  return [files.inStore("phaseroots"), files.inStore("obsstore"), bookmarksPath(files)];
}

export class MainFiles {
  #lastLook: ReturnType<StateFiles["stat"]>[] = [];

  constructor(readonly files: StateFiles) {}

  /**
   * The same stamp for as long as the files stay the same. `provenStamp` is undefined when their
   * times can't prove that: just after a write, or on a network disk.
   */
  look(): { stamp: Stamp; provenStamp: Stamp | undefined } {
    const { files } = this;
    const all = mainFiles(files).map((path) => files.stat(path));
    if (!all[0] || !all[1]) assertPresent(files.fs, files.layout);
    if (!all.every((stats, at) => isUnchanged(stats, this.#lastLook[at]))) this.#lastLook = all;
    const stamp = this.#lastLook;
    return { stamp, provenStamp: files.isLocal && all.every(isSettled) ? stamp : undefined };
  }
}
