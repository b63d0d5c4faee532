import { OutdatedError } from "../disk/errors.ts";
import { damaged, type StateFiles, trimmed } from "../disk/state-files.ts";
import { NULL_NODE } from "../storage/entries.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { decodeRaw } from "../storage/text.ts";
import type { WorkingState } from "./answers.ts";
import { readParents } from "./dirstate.ts";
import { readMergeState } from "./merge-state.ts";

/** A command comes before those that it runs as its steps. */
export const STATE_FILES = [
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
  const state: WorkingState = {
    parents,
    branch,
    activeBookmark,
    topic,
    unfinished: command ?? implied,
    unresolved,
  };
  const hasNamespace = files.stat(files.inDotHg("topic-namespace")) && usesTopics();
  const topicNamespace = hasNamespace && readName(files, "topic-namespace");
  return topicNamespace && topicNamespace !== "none" ? { ...state, topicNamespace } : state;
}

/** A file of `.hg` that holds one name. */
export function readName(files: StateFiles, file: string): string {
  const path = files.inDotHg(file);
  const name = trimmed(files.text(path));
  if (/[\0\r\n]/.test(name))
    throw damaged(path, "it holds a NUL byte or several lines, and no name");
  return decodeRaw(name);
}
