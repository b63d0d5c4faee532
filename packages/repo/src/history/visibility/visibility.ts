import { join } from "node:path";
import type { StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { Memo } from "../memo.ts";
import { findHidden, findHideable, type Hideable, visibleHeads } from "./hidden.ts";
import { Phases } from "./phases.ts";

const NONE: ReadonlySet<number> = new Set();

class Memos {
  readonly phases = new Memo<Phases>();
  readonly hideable = new Memo<Hideable>();
  readonly hidden = new Memo<ReadonlySet<number>>();
  readonly heads = new Memo<number[]>();
}

/** Which revisions hg shows, and in what phase. */
export class Visibility {
  readonly #memos: Memos;
  #phases: Phases | undefined;
  #hideable: Hideable | undefined;
  #hidden: ReadonlySet<number> | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly pinned: () => string[],
    previous?: Visibility,
  ) {
    this.#memos = previous ? previous.#memos : new Memos();
  }

  get phases(): Phases {
    if (this.#phases) return this.#phases;
    const path = this.files.inStore("phaseroots");
    const roots = this.files.text(path);
    this.#phases = this.#memos.phases.get(
      [this.snapshot, roots],
      () => new Phases(this.snapshot, roots, path),
    );
    return this.#phases;
  }

  get hideable(): Hideable {
    if (this.#hideable) return this.#hideable;
    const { snapshot, files, phases } = this;
    const path = join(files.layout.storePath, "obsstore");
    const stats = files.stat(path);
    this.#hideable = this.#memos.hideable.get([phases, stats?.size, stats?.mtimeMs], () =>
      findHideable(snapshot, phases, files, path),
    );
    return this.#hideable;
  }

  get hidden(): ReadonlySet<number> {
    if (this.#hidden) return this.#hidden;
    const hideable = this.hideable.all;
    const pinned = hideable.length > 0 ? this.pinned() : undefined;
    this.#hidden = pinned
      ? this.#memos.hidden.get([hideable, pinned.join()], () =>
          findHidden(this.snapshot, hideable, pinned),
        )
      : NONE;
    return this.#hidden;
  }

  get tip(): number {
    let rev = this.snapshot.length - 1;
    while (this.hidden.has(rev)) rev--;
    return rev;
  }

  /** The visible revisions that have no visible child, ascending. */
  get heads(): number[] {
    const { snapshot, hidden } = this;
    return this.#memos.heads.get([snapshot, hidden], () => visibleHeads(snapshot, hidden));
  }
}
