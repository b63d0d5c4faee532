import { RevGraph } from "@hgkit/graph";
import { RevisionUnknownError } from "../errors.ts";
import type { RepositoryFileSystem } from "../file-system.ts";
import type { Layout } from "../layout.ts";
import type { Entries } from "./entries.ts";
import { Loader } from "./loader.ts";
import { lookUp } from "./lookup.ts";
import { NodeSearch } from "./node-search.ts";
import { checkRequirements } from "./requirements.ts";

/** A revision number, or a name for `lookup`. */
export type Revision = number | string;

interface Snapshot {
  readonly graph: RevGraph;
  readonly nodes: NodeSearch;
}

/** The shape of a repository's history as last read, hidden revisions included. Takes no lock. */
export class Changelog {
  readonly #fs: RepositoryFileSystem;
  readonly #layout: Layout;
  readonly #loader: Loader;
  #snapshot: Snapshot;

  /** @internal */
  constructor(fs: RepositoryFileSystem, layout: Layout) {
    checkRequirements(layout);
    this.#fs = fs;
    this.#layout = layout;
    this.#loader = new Loader(fs, layout);
    this.#snapshot = snapshotOf(this.#loader.load());
  }

  /** The graph of revision numbers. A refresh that finds a change makes a new one. */
  get graph(): RevGraph {
    return this.#snapshot.graph;
  }

  /** How many revisions there are. */
  get length(): number {
    return this.graph.length;
  }

  /** Catches up with commits, strips and rollbacks, and says whether there were any. */
  refresh(): boolean {
    const entries = this.#loader.load();
    if (entries === this.#snapshot.nodes.entries && entries.count === this.length) return false;
    this.#snapshot = snapshotOf(entries);
    return true;
  }

  /**
   * The number of `tip`, `null`, `.`, a number, a bookmark, or a node or unique prefix of one.
   * As in hg, the text "-1" counts back from the end, while the number -1 is the null revision.
   */
  lookup(revision: Revision): number {
    if (typeof revision === "string")
      return lookUp(revision, this.#snapshot.nodes, this.#fs, this.#layout);
    if (Number.isInteger(revision) && revision >= -1 && revision < this.length) return revision;
    const message = `unknown revision ${revision}: revisions go from -1 to ${this.length - 1}`;
    throw new RevisionUnknownError(message, this.#layout.root);
  }

  /** A revision's node, as 40 hex digits. */
  node(revision: Revision): string {
    return this.#snapshot.nodes.entries.hex(this.lookup(revision));
  }

  /** The one common ancestor that hg picks, ties included; -1 for none. */
  ancestor(a: Revision, b: Revision): number {
    const { graph, nodes } = this.#snapshot;
    const deepest = graph.hgFinalists(this.lookup(a), this.lookup(b));
    if (deepest.length < 2) return deepest[0] ?? -1;
    return deepest.reduce((best, rev) => (nodes.entries.hasSmallerNode(rev, best) ? rev : best));
  }
}

function snapshotOf(entries: Entries): Snapshot {
  const { p1, p2, count } = entries;
  const graph = RevGraph.adopt(p1.subarray(0, count), p2.subarray(0, count));
  return { graph, nodes: new NodeSearch(entries, count) };
}
