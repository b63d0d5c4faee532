import type { Snapshot } from "../../storage/snapshot.ts";
import type { LatestTag, Tag } from "../answers.ts";
import { byName } from "./name-file.ts";

/** Each revision inherits its tag from its parents, and a merge picks between theirs as hg does. */
export function latestTag(snapshot: Snapshot, tags: readonly Tag[], top: number): LatestTag {
  const { p1, p2 } = snapshot.entries;
  const tagged = new Set(tags.map(({ rev }) => rev));
  const isLater = comparer(snapshot);
  // Shifted by one, to give the null revision a place.
  const nearest = new Int32Array(top + 2).fill(-1);
  const distances = new Int32Array(top + 2);
  for (const rev of revsDownTo(snapshot, tagged, top)) {
    if (tagged.has(rev)) {
      nearest[rev + 1] = rev;
      continue;
    }
    const [first, second] = [p1[rev]! + 1, p2[rev]! + 1];
    const secondWins =
      second > 0 &&
      (nearest[first] === nearest[second]
        ? distances[second]! > distances[first]!
        : isLater(nearest[second]!, nearest[first]!));
    const from = secondWins ? second : first;
    nearest[rev + 1] = nearest[from]!;
    distances[rev + 1] = distances[from]! + 1;
  }
  const found = nearest[top + 1]!;
  const names = tags.filter(({ rev }) => rev === found).sort(byName);
  return {
    tags: found < 0 ? ["null"] : names.map(({ name }) => name),
    distance: distances[top + 1]!,
    changes: snapshot.graph.only(top, found).length,
  };
}

/** The ancestors of `top` that can be reached without passing a tag, ascending. */
function revsDownTo({ entries }: Snapshot, tagged: ReadonlySet<number>, top: number): number[] {
  const isReached = new Uint8Array(top + 2).fill(1, top + 1);
  const revs: number[] = [];
  for (let rev = top; rev >= 0; rev--) {
    if (!isReached[rev + 1]) continue;
    revs.push(rev);
    if (tagged.has(rev)) continue;
    isReached[entries.p1[rev]! + 1] = 1;
    isReached[entries.p2[rev]! + 1] = 1;
  }
  return revs.reverse();
}

/** Of two tagged revisions, the later is the one with more ancestors, and then the later date. */
function comparer(snapshot: Snapshot): (a: number, b: number) => boolean {
  const { graph } = snapshot;
  const dateOf = (rev: number) => snapshot.reading((read) => read(rev).time.seconds);
  const known = new Map<string, boolean>();
  return (a, b) => {
    if (graph.isAncestor(Math.min(a, b), Math.max(a, b))) return a > b;
    const pair = `${a} ${b}`;
    if (!known.has(pair)) {
      const lead = graph.only(a, b).length - graph.only(b, a).length;
      known.set(pair, (lead || dateOf(a) - dateOf(b)) > 0);
    }
    return known.get(pair)!;
  };
}
