import { capture, type StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { Memo } from "../memo.ts";
import { findHidden, findHideable, type Hideable, visibleHeads } from "./hidden.ts";
import { findMarkers, type Markers } from "./markers.ts";
import { Phases } from "./phases.ts";

const NONE: ReadonlySet<number> = new Set();

/** The nodes that hg keeps visible even when they are obsolete. */
interface Pinned {
  readonly working: readonly string[];
  readonly named: readonly ReadonlyMap<string, string>[];
}

class Memos {
  readonly phases = new Memo<Phases>();
  readonly hideable = new Memo<Hideable>();
  readonly hidden = new Memo<ReadonlySet<number>>();
  readonly heads = new Memo<number[]>();
}

/** Which revisions hg shows, and in what phase. */
export class Visibility {
  readonly #memos: Memos;
  readonly #roots: () => [text: string, path: string];
  readonly #markers: () => Markers | undefined;
  #phases: Phases | undefined;
  #hideable: Hideable | undefined;
  #hidden: ReadonlySet<number> | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly pinned: () => Pinned,
    previous?: Visibility,
  ) {
    this.#memos = previous ? previous.#memos : new Memos();
    // Read at once, since later these files may describe another history than the snapshot's.
    this.#roots = capture(() => {
      const path = files.inStore("phaseroots");
      return [files.text(path), path];
    });
    this.#markers = capture(() => findMarkers(files));
  }

  get phases(): Phases {
    if (this.#phases) return this.#phases;
    const [roots, path] = this.#roots();
    this.#phases = this.#memos.phases.get(
      [this.snapshot, roots],
      () => new Phases(this.snapshot, roots, path),
    );
    return this.#phases;
  }

  get hideable(): Hideable {
    if (this.#hideable) return this.#hideable;
    const { snapshot, files, phases } = this;
    const markers = this.#markers();
    this.#hideable = this.#memos.hideable.get([phases, markers?.stamp], () =>
      findHideable(snapshot, phases, files, markers),
    );
    return this.#hideable;
  }

  get hidden(): ReadonlySet<number> {
    if (this.#hidden) return this.#hidden;
    const hideable = this.hideable.all;
    const pinned = hideable.length > 0 ? this.pinned() : undefined;
    this.#hidden = pinned
      ? this.#memos.hidden.get([hideable, pinned.working.join(), ...pinned.named], () =>
          findHidden(this.snapshot, hideable, [
            ...pinned.working,
            ...pinned.named.flatMap((nodes) => [...nodes.values()]),
          ]),
        )
      : NONE;
    return this.#hidden;
  }

  get tip(): number {
    let rev = this.snapshot.length - 1;
    while (this.hidden.has(rev)) rev--;
    return rev;
  }

  /** The visible revisions that aren't public, ascending. */
  mutable(): number[] {
    const { phases, hidden } = this;
    const revs: number[] = [];
    for (let rev = phases.firstMutable; rev < phases.length; rev++)
      if (phases.isMutable(rev) && !hidden.has(rev)) revs.push(rev);
    return revs;
  }

  /** The visible revisions that have no visible child, ascending. */
  get heads(): number[] {
    const { snapshot, hidden } = this;
    return this.#memos.heads.get([snapshot, hidden], () => visibleHeads(snapshot, hidden));
  }
}
