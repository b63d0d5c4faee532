import { OutdatedError } from "../disk/errors.ts";
import { lockPaths } from "../disk/layout.ts";
import { damaged, type StateFiles, trimmed } from "../disk/state-files.ts";
import type { Guarded } from "../disk/writers.ts";
import { NULL_NODE } from "../storage/entries.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { decodeRaw } from "../storage/text.ts";
import type { WorkingState } from "./answers.ts";
import { readParents } from "./dirstate.ts";
import { readMergeState } from "./merge-state.ts";

/** A command comes before those that it runs as its steps. */
const STATE_FILES = [
  ["histedit", "histedit-state"],
  ["unshelve", "shelvedstate"],
  ["fixup", "fixup-state"],
  ["evolve", "evolvestate"],
  ["pick", "pickstate"],
  ["rebase", "rebasestate"],
  ["graft", "graftstate"],
  ["transplant", "transplant/journal"],
  ["update", "updatestate"],
] as const;

/**
 * The files that show a command to be at work on the working state. The dirstate isn't one: hg
 * rewrites it before it opens an editor, and changes one of these whenever it moves a parent.
 */
export function workingFiles(files: StateFiles): Required<Guarded> {
  const inDotHg = (names: string[]) => names.map((name) => files.inDotHg(name));
  return {
    lock: lockPaths(files.layout).wlock,
    paths: () => inDotHg(["bookmarks.current", ...STATE_FILES.map(([, name]) => name)]),
    // A backout writes these too, and then waits for its message.
    hints: () => inDotHg(["branch", "topic", "merge/state2"]),
  };
}

export function readWorkingState(
  files: StateFiles,
  snapshot: Snapshot,
  activeBookmark: string | null,
  usesTopics: () => boolean,
): WorkingState {
  const nodes = readParents(files).filter((node) => node !== NULL_NODE);
  const parents = nodes.map((node) => {
    const rev = snapshot.revOf(node);
    if (rev !== undefined) return rev;
    const path = files.inDotHg("dirstate");
    const message = `${path} names the parent ${node.slice(0, 12)}, which isn't in the history`;
    throw new OutdatedError(message, path);
  });
  const { unresolved } = readMergeState(files);
  const [command] = STATE_FILES.find(([, name]) => files.stat(files.inDotHg(name))) ?? [];
  // An update that met conflicts leaves no file of its own.
  const implied = parents.length > 1 ? "merge" : unresolved.length > 0 ? "update" : null;
  const branch = readName(files, "branch") || "default";
  const hasTopic = files.stat(files.inDotHg("topic")) && usesTopics();
  const topic = (hasTopic && readName(files, "topic")) || null;
  return { parents, branch, activeBookmark, topic, unfinished: command ?? implied, unresolved };
}

/** A file of `.hg` that holds one name. */
export function readName(files: StateFiles, file: string): string {
  const path = files.inDotHg(file);
  const name = trimmed(files.text(path));
  if (/[\0\r\n]/.test(name))
    throw damaged(path, "it holds a NUL byte or several lines, and no name");
  return decodeRaw(name);
}
