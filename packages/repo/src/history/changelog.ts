import { join } from "node:path";
import type { RevGraph } from "@hgkit/graph";
import { RevisionUnknownError } from "../disk/errors.ts";
import { damaged, type StateFiles } from "../disk/state-files.ts";
import { Loader } from "../storage/loader.ts";
import { checkRequirements } from "../storage/requirements.ts";
import { Snapshot } from "../storage/snapshot.ts";
import type { Changeset } from "./answers.ts";
import { lookUp } from "./names/lookup.ts";
import { View } from "./view.ts";

/** A revision number, or a name for `lookup`. */
export type Revision = number | string;

/** A repository's history as last read, hidden revisions included. Takes no lock. */
export class Changelog {
  /** @internal */
  view: View;
  #loader: Loader;
  #files: StateFiles;

  /** @internal */
  constructor(files: StateFiles) {
    this.#files = files;
    [this.#loader, this.view] = readAfresh(files);
  }

  /** @internal The next refresh reads the history from there. */
  moveTo(files: StateFiles): void {
    this.#files = files;
  }

  /** The graph of revision numbers. A refresh that finds a change makes a new one. */
  get graph(): RevGraph {
    return this.view.snapshot.graph;
  }

  /** How many revisions there are. */
  get length(): number {
    return this.graph.length;
  }

  /** Catches up with the repository, and says whether revisions were added or taken away. */
  refresh(): boolean {
    const { snapshot, files } = this.view;
    if (files !== this.#files) {
      [this.#loader, this.view] = readAfresh(this.#files);
      return true;
    }
    const entries = this.#loader.load();
    const hasChanged = entries !== snapshot.entries || entries.count !== snapshot.length;
    const current = hasChanged ? new Snapshot(files.fs, entries, snapshot.indexPath) : snapshot;
    this.view = new View(current, files, this.view);
    return hasChanged;
  }

  /**
   * The number of `tip`, `null`, `.`, a number, a node, a bookmark, a tag, a branch or a node's prefix.
   * As in hg, the text "-1" counts back from the end, while the number -1 is the null revision.
   */
  lookup(revision: Revision): number {
    if (typeof revision === "string") return lookUp(revision, this.view);
    if (Number.isInteger(revision) && revision >= -1 && revision < this.length) return revision;
    const message = `unknown revision ${revision}: revisions go from -1 to ${this.length - 1}`;
    throw new RevisionUnknownError(message, this.view.files.layout.root);
  }

  /** A revision's node, as 40 hex digits. */
  node(revision: Revision): string {
    return this.view.snapshot.entries.hex(this.lookup(revision));
  }

  /** Reads a revision's changeset. */
  changeset(revision: Revision): Changeset {
    const rev = this.lookup(revision);
    const { snapshot, visibility } = this.view;
    const text = snapshot.reading((read) => read(rev));
    const { user, time, description, files, extras } = text;
    const date = new Date(Math.round(time.seconds * 1000));
    if (Number.isNaN(date.getTime()))
      throw damaged(snapshot.indexPath(), `revision ${rev} has no valid date`);
    return {
      rev,
      node: this.node(rev),
      parents: this.graph.parents(rev),
      user,
      date,
      offsetSeconds: time.offset,
      description,
      branch: extras.get("branch") as string,
      extras: Object.fromEntries(extras),
      files,
      phase: visibility.phases.of(rev),
    };
  }

  /** Whether hg shows a revision only with `--hidden`: it is obsolete, or a shelve's. */
  isHidden(revision: Revision): boolean {
    return this.view.visibility.hidden.has(this.lookup(revision));
  }

  /** The one common ancestor that hg picks, ties included; -1 for none. */
  ancestor(a: Revision, b: Revision): number {
    const { graph, entries } = this.view.snapshot;
    const deepest = graph.hgFinalists(this.lookup(a), this.lookup(b));
    if (deepest.length < 2) return deepest[0] ?? -1;
    return deepest.reduce((best, rev) => (entries.hasSmallerNode(rev, best) ? rev : best));
  }
}

function readAfresh(files: StateFiles): [Loader, View] {
  const { fs, layout } = files;
  checkRequirements(layout);
  const path = join(layout.storePath, "00changelog.i");
  const indexPath = () => files.pending(path, ".a") ?? path;
  const loader = new Loader(fs, layout, indexPath);
  return [loader, new View(new Snapshot(fs, loader.load(), indexPath), files)];
}
