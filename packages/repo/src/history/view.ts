import type { StateFiles } from "../disk/state-files.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { readParents } from "../working/dirstate.ts";
import { readMergeState } from "../working/merge-state.ts";
import { readWorkingState, type WorkingState } from "../working/state.ts";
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

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    previous?: View,
  ) {
    this.visibility = new Visibility(snapshot, files, () => this.#pinned(), previous?.visibility);
    this.bookmarks = new Bookmarks(snapshot, files, previous?.bookmarks);
    this.tags = new Tags(snapshot, files, this.visibility, previous?.tags);
    this.branches = new Branches(snapshot, files, this.visibility, previous?.branches);
  }

  workingState(): WorkingState {
    return readWorkingState(this.files, this.snapshot, this.bookmarks.active());
  }

  /** The nodes that hg keeps visible even when they are obsolete. */
  #pinned(): string[] {
    const merge = readMergeState(this.files);
    return [
      ...readParents(this.files),
      ...this.bookmarks.read().nodes.values(),
      ...this.tags.local.nodes.values(),
      ...(merge.unresolved.length > 0 ? merge.sides : []),
    ];
  }
}
