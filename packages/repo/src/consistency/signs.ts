/** Which files show that the holder of a lock is halfway through a command. */
import { diskOf, quietly } from "@hgkit/system";
import { lockPaths } from "../disk/layout.ts";
import { writtenAtMs } from "../disk/stamps.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { bookmarksPath } from "../history/names/bookmarks.ts";
import type { Loader } from "../storage/loader.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { readParents } from "../working/dirstate.ts";
import { readName, STATE_FILES } from "../working/state.ts";
import { storeFiles } from "./main-files.ts";
import type { Guarded } from "./writers.ts";

/** For an answer that rests on the history alone, and for one that rests on the working state too. */
export type Signs = Readonly<Record<"history" | "working", readonly Guarded[]>>;

export function signsOfWriters(files: StateFiles, loader: Loader): Signs {
  const storePaths = () => storeFiles(files);
  const { lock, wlock } = lockPaths(files.layout);
  const inDotHg = (...names: string[]) => names.map((name) => files.inDotHg(name));

  // A graft releases the store lock between its commits. It has made one if both the dirstate and
  // the changelog are newer than wlock. The changelog alone could have been changed by a push.
  const commitMade = () => [olderOf(files, storePaths()[0], files.inDotHg("dirstate"))];

  // An update writes the new branch before the new parent.
  const isOnNewBranch = () =>
    quietly(() => readName(files, "branch") !== branchOf(loader.snapshot(), readParents(files)[0]));

  const stateFiles = () => inDotHg(...STATE_FILES.map(([, name]) => name));
  // The dirstate alone is no sign, because hg rewrites it before it opens an editor.
  const workingPaths = () => [
    ...commitMade(),
    ...inDotHg("bookmarks.current"),
    ...stateFiles(),
    ...(isOnNewBranch() ? inDotHg("branch") : []),
    ...(isShelving(files) && mayLackActiveBookmark(files) ? [files.layout.dotHgPath] : []),
  ];
  const hints = () => [
    // A backout writes these too, and then waits for its message.
    ...inDotHg("branch", "topic", "merge/state2"),
    // Only the folder shows a removal. Aborting a stopped command begins with one.
    ...(mayLackActiveBookmark(files) || stateFiles().some((path) => files.stat(path))
      ? [files.layout.dotHgPath]
      : []),
  ];

  const store = { lock, paths: storePaths };
  return {
    history: [store, { lock: wlock, paths: commitMade }],
    working: [store, { lock: wlock, paths: workingPaths, hints }],
  };
}

function branchOf(snapshot: Snapshot, node: string): string | undefined {
  const rev = snapshot.revOf(node);
  return rev === undefined ? undefined : snapshot.reading((read) => read(rev).extras.get("branch"));
}

function olderOf(files: StateFiles, one: string, other: string): string {
  const timeOf = (path: string) => writtenAtMs(files.stat(path)) ?? 0;
  return timeOf(one) < timeOf(other) ? one : other;
}

/**
 * `journal.desc` names the transaction that is open. While an SMB client keeps that file open, hg
 * on another machine can't begin its next one. So there we go by the hints alone.
 */
function isShelving(files: StateFiles): boolean {
  const path = files.inDotHg("journal.desc");
  if (!files.stat(path) || diskOf(files.fs, files.layout.dotHgPath).defersClose) return false;
  return /^(un)?shelve$/m.test(files.text(path));
}

/** A rebase or a shelve begins by removing the file that names the active bookmark, for a while. */
function mayLackActiveBookmark(files: StateFiles): boolean {
  if (files.stat(files.inDotHg("bookmarks.current"))) return false;
  return files.text(bookmarksPath(files)).includes(readParents(files)[0]);
}
