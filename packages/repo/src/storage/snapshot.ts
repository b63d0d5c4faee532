import { RevGraph } from "@hgkit/graph";
import { RepositoryDamagedError, RevisionUnknownError } from "../disk/errors.ts";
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
    const path = this.indexPath();
    const nodeOf = (rev: number) => this.entries.node(rev);
    return Revlog.using(this.fs, path, TEXT_LIMIT_MIB, (revlog) =>
      use((rev) => {
        if (rev >= 0 && (rev >= revlog.length || !this.entries.hasNode(rev, revlog.node(rev)))) {
          const message = `revision ${rev} has left ${path} since the history was read; refresh it`;
          throw new RevisionUnknownError(message, path);
        }
        const text = new ChangesetText(rev < 0 ? Buffer.alloc(0) : revlog.text(rev, nodeOf));
        if (text.isWellFormed) return text;
        throw new RepositoryDamagedError(`revision ${rev} of ${path} is no changeset`, path);
      }),
    );
  }
}
