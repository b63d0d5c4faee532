import { capture, type StateFiles } from "../disk/state-files.ts";
import type { Settings } from "../settings/settings.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import type { WorkingState } from "../working/answers.ts";
import { readParents } from "../working/dirstate.ts";
import { readMergeState } from "../working/merge-state.ts";
import { readWorkingState } from "../working/state.ts";
import { Bookmarks } from "./names/bookmarks.ts";
import { Branches } from "./names/branches.ts";
import { Tags } from "./names/tags.ts";
import { Visibility } from "./visibility/visibility.ts";

/**
 * The history as hg shows it: with phases and names, and some revisions hidden. Each part works out
 * its answers on demand, and takes over from the previous view whatever still holds.
 */
export class View {
  readonly visibility: Visibility;
  readonly bookmarks: Bookmarks;
  readonly tags: Tags;
  readonly branches: Branches;
  readonly #usesTopics: () => boolean;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    settings: Settings,
    previous?: View,
  ) {
    let answer: boolean | undefined;
    this.#usesTopics = () => (answer ??= settings.usesTopics());
    const working = capture(() => pinnedByWorkingState(files));
    const pinned = () => ({
      working: working(),
      named: [this.bookmarks.captured.nodes, this.tags.local.nodes],
    });
    const visibility = new Visibility(snapshot, files, pinned, previous?.visibility);
    this.visibility = visibility;
    this.bookmarks = new Bookmarks(snapshot, files, previous?.bookmarks);
    this.tags = new Tags(snapshot, files, visibility, previous?.tags);
    const topics = { isOn: this.#usesTopics, prefersSlashes: settings.spellsTopicsWithSlashes };
    this.branches = new Branches(snapshot, files, visibility, topics, previous?.branches);
  }

  workingState(): WorkingState {
    return readWorkingState(this.files, this.snapshot, this.bookmarks.active(), this.#usesTopics);
  }
}

function pinnedByWorkingState(files: StateFiles): string[] {
  const { unresolved, sides } = readMergeState(files);
  return [...readParents(files), ...(unresolved.length > 0 ? sides : [])];
}
