import type { StateFiles } from "../../disk/state-files.ts";
import { NODE_WORDS } from "../../storage/entries.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { type Markers, readPredecessors } from "./markers.ts";
import type { Phases } from "./phases.ts";

export interface Hideable {
  readonly obsolete: ReadonlySet<number>;
  /** The obsolete revisions, and those in a hidden phase, such as shelved changes. */
  readonly all: number[];
}

/** A public revision is never hideable. */
export function findHideable(
  snapshot: Snapshot,
  phases: Phases,
  files: StateFiles,
  markers: Markers | undefined,
): Hideable {
  const hideable = new Set<number>();
  const obsolete = new Set<number>();
  const hasMarkers = phases.firstMutable < snapshot.length && markers !== undefined;
  const leads = new Set<number>();
  for (let rev = phases.firstMutable; rev < snapshot.length; rev++) {
    if (phases.hides(rev)) hideable.add(rev);
    if (hasMarkers && phases.isMutable(rev)) leads.add(snapshot.entries.nodes[rev * NODE_WORDS]!);
  }
  for (const node of hasMarkers ? readPredecessors(files, markers, leads) : []) {
    const rev = snapshot.revOf(node) ?? -1;
    if (phases.isMutable(rev)) obsolete.add(rev);
  }
  return { obsolete, all: [...new Set([...hideable, ...obsolete])] };
}

/** What is pinned stays visible, and so does every ancestor of anything visible. */
export function findHidden(
  snapshot: Snapshot,
  hideable: number[],
  pinned: string[],
): ReadonlySet<number> {
  const hidden = new Set(hideable);
  for (const node of pinned) hidden.delete(snapshot.revOf(node) ?? -1);
  const { p1, p2 } = snapshot.entries;
  const lowest = hideable.reduce((low, rev) => Math.min(low, rev), snapshot.length);
  for (let rev = snapshot.length - 1; rev > lowest; rev--) {
    if (hidden.has(rev)) continue;
    hidden.delete(p1[rev]!);
    hidden.delete(p2[rev]!);
  }
  return hidden;
}

/** The visible revisions that have no visible child, ascending. */
export function visibleHeads(
  { entries: { p1, p2 }, length }: Snapshot,
  hidden: ReadonlySet<number>,
): number[] {
  // Shifted by one, to give the null revision a place.
  const hasChild = new Uint8Array(length + 1);
  const heads: number[] = [];
  for (let rev = length - 1; rev >= 0; rev--) {
    if (hidden.size > 0 && hidden.has(rev)) continue;
    if (!hasChild[rev + 1]) heads.push(rev);
    hasChild[p1[rev]! + 1] = 1;
    hasChild[p2[rev]! + 1] = 1;
  }
  return heads.reverse();
}
