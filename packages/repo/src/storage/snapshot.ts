import { RevGraph } from "@hgkit/graph";
import { ignore } from "@hgkit/system";
import { OutdatedError, RepositoryDamagedError, RepositoryError } from "../disk/errors.ts";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { ChangesetText } from "./changeset-text.ts";
import { type Entries, NULL_NODE } from "./entries.ts";
import { NodeSearch } from "./node-search.ts";
import { Revlog } from "./revlog.ts";

export const TEXT_LIMIT_MIB = 64;

/** The changelog as it was at one moment. */
export class Snapshot {
  readonly length: number;
  readonly graph: RevGraph;
  readonly nodes: NodeSearch;
  /** Kept, with its files closed, since the next changeset is mostly in the same blocks. */
  #revlog: Revlog | undefined;

  constructor(
    readonly fs: RepositoryFileSystem,
    readonly entries: Entries,
    /** The index's path, which in a hook changes when the transaction ends. */
    readonly indexPath: () => string,
  ) {
    const { p1, p2, count } = entries;
    this.length = count;
    this.graph = RevGraph.adopt(p1.subarray(0, count), p2.subarray(0, count));
    this.nodes = new NodeSearch(entries, count);
  }

  revOf(node: string): number | undefined {
    return node === NULL_NODE ? -1 : this.nodes.find(node)[0];
  }

  /** Keeps the files open while `use` reads as many changesets as it likes. */
  reading<T>(use: (read: (rev: number) => ChangesetText) => T): T {
    try {
      return use((rev) => this.#read(rev));
    } finally {
      this.#revlog?.close();
    }
  }

  #read(rev: number): ChangesetText {
    try {
      if (this.#revlog) return this.#readFrom(this.#revlog, rev);
    } catch (error) {
      // The revlog's cached blocks may be from before hg rewrote the files, so open it anew.
      if (!(error instanceof RepositoryError)) throw error;
      ignore(error);
    }
    this.#revlog?.close();
    this.#revlog = Revlog.open(this.fs, this.indexPath(), TEXT_LIMIT_MIB);
    return this.#readFrom(this.#revlog, rev);
  }

  #readFrom(revlog: Revlog, rev: number): ChangesetText {
    if (rev >= 0 && (rev >= revlog.length || !this.entries.hasNode(rev, revlog.node(rev)))) {
      const path = this.indexPath();
      const message = `revision ${rev} has left ${path} since the history was read; refresh it`;
      throw new OutdatedError(message, path);
    }
    const text = new ChangesetText(rev < 0 ? Buffer.alloc(0) : revlog.text(rev, this.#nodeOf));
    if (text.isWellFormed) return text;
    const path = this.indexPath();
    throw new RepositoryDamagedError(`revision ${rev} of ${path} is no changeset`, path);
  }

  readonly #nodeOf = (rev: number) => this.entries.node(rev);
}
