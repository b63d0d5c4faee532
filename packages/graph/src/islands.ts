import type { Parents } from "./parents.ts";

export const SEVERAL_EXITS = -2;
const NO_EXIT_YET = -3;

/**
 * Splits the revisions labelled `outside` into connected parts, and adds each part's number to
 * their labels. Gives each part's exit: its only parent outside the part, or else `SEVERAL_EXITS`.
 * A root counts as having the parent -1.
 */
export function labelIslands({ p1, p2 }: Parents, labels: Int32Array, outside: number): Int32Array {
  const isOutside = (rev: number) => rev >= 0 && labels[rev]! >= outside;
  // Each revision points to a lower one of its island, and the lowest to itself.
  const lower = new Int32Array(labels.length);
  function lowest(start: number): number {
    let rev = start;
    for (; lower[rev] !== rev; rev = lower[rev]!) lower[rev] = lower[lower[rev]!]!;
    return rev;
  }
  for (let rev = 0; rev < labels.length; rev++) {
    if (!isOutside(rev)) continue;
    lower[rev] = rev;
    for (const parent of [p1[rev]!, p2[rev]!].filter(isOutside)) {
      const [one, other] = [lowest(rev), lowest(parent)];
      lower[Math.max(one, other)] = Math.min(one, other);
    }
  }

  const exits: number[] = [];
  for (let rev = 0; rev < labels.length; rev++) {
    if (!isOutside(rev)) continue;
    const first = lowest(rev);
    labels[rev] = first === rev ? outside + exits.push(NO_EXIT_YET) - 1 : labels[first]!;
    const island = labels[rev]! - outside;
    const parents = [p1[rev]!, p2[rev]!].filter((parent) => parent >= 0);
    for (const exit of parents.length > 0 ? parents.filter((parent) => !isOutside(parent)) : [-1]) {
      exits[island] =
        exits[island] === NO_EXIT_YET || exits[island] === exit ? exit : SEVERAL_EXITS;
    }
  }
  return Int32Array.from(exits);
}
