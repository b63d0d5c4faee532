/**
 * Picks the few revisions that show how two others reach their common heads. The rest go into
 * folds, which are drawn as a count. A fold holds everything between its ends, and no revision is
 * in two folds.
 */
import type { RevGraph } from "@hgkit/repo";

export interface Row {
  readonly rev: number;
  /** Those of its real parents that are shown. */
  readonly parents: number[];
  readonly fold: Fold | undefined;
}

interface Fold {
  /** How many revisions lie between the row and `ancestors`. */
  readonly count: number;
  /** The nearest shown revisions below the fold. */
  readonly ancestors: number[];
}

/**
 * A side is the revisions between the common heads and one of the two given revisions. One with no
 * more than this many is shown whole.
 */
const SHORT_SIDE = 6;
/** With more heads than this, the merges that bring them in would bury the picture. */
const FEW_HEADS = 4;

/** Descending. */
export function outline(graph: RevGraph, tops: number[], heads: number[]): Row[] {
  const isHead = new Set(heads);
  // Two sides share nothing, since what they shared would be a common ancestor above a head.
  const sides = tops.map((top) => graph.range(heads, top).filter((rev) => !isHead.has(rev)));
  const shown = new Set([
    ...tops,
    ...heads,
    ...sides.flatMap((side) => (side.length <= SHORT_SIDE ? side : landmarks(graph, side, heads))),
  ]);
  const hidden = new Set(sides.flat().filter((rev) => !shown.has(rev)));
  for (const rev of shown) {
    for (const parent of parentsToShow(graph, rev, hidden, heads)) {
      hidden.delete(parent);
      shown.add(parent);
    }
  }
  return [...shown]
    .sort((a, b) => b - a)
    .map((rev) => ({
      rev,
      parents: [...new Set(graph.parents(rev))].filter((parent) => shown.has(parent)),
      fold: foldBelow(graph, rev, hidden, shown),
    }));
}

/** The top's parent, and the last revision on the way to each head, where `waists` has them. */
function landmarks(graph: RevGraph, side: number[], heads: number[]): number[] {
  const found = waists(graph, side);
  const [top = -1] = found;
  const nearHeads = (heads.length > FEW_HEADS ? [] : heads).map(
    (head) => found.findLast((rev) => graph.isAncestor(head, rev)) ?? top,
  );
  return [...found.slice(1, 2).filter((rev) => graph.parents(top).includes(rev)), ...nearHeads];
}

/**
 * The revisions where a side narrows to one, descending. Everything above such a revision descends
 * from it, and no path within the side bypasses it.
 */
function waists(graph: RevGraph, side: number[]): number[] {
  const inSide = new Set(side);
  const awaited = new Set<number>();
  const found: number[] = [];
  for (const rev of side.toReversed()) {
    awaited.delete(rev);
    if (awaited.size === 0) found.push(rev);
    const parents = graph.parents(rev).filter((parent) => inSide.has(parent));
    if (parents.length === 0) break;
    for (const parent of parents) awaited.add(parent);
  }
  return found;
}

/** The hidden parents of a merge that one fold below it would misrepresent. */
function parentsToShow(
  graph: RevGraph,
  rev: number,
  hidden: Set<number>,
  heads: number[],
): number[] {
  const parents = graph.parents(rev);
  const folded = parents.filter((parent) => hidden.has(parent));
  if (parents.length < 2 || folded.length === 0) return [];
  const isBelowBoth = (head: number) => parents.every((parent) => graph.isAncestor(head, parent));
  // The fold would end at the merge's own parent.
  if (folded.length === 1) return heads.some(isBelowBoth) ? folded : [];
  // The fold would join two lines that lead to different heads.
  return heads.length <= FEW_HEADS && !heads.some(isBelowBoth) ? folded : [];
}

function foldBelow(
  graph: RevGraph,
  rev: number,
  hidden: Set<number>,
  shown: Set<number>,
): Fold | undefined {
  const folded = new Set(graph.parents(rev).filter((parent) => hidden.has(parent)));
  if (folded.size === 0) return undefined;
  const reached = new Set<number>();
  for (const each of folded) {
    for (const parent of graph.parents(each)) {
      if (hidden.has(parent)) folded.add(parent);
      else if (shown.has(parent)) reached.add(parent);
    }
  }
  const ends = [...reached].sort((a, b) => b - a);
  const isImplied = (end: number) =>
    ends.some((other) => other > end && graph.isAncestor(end, other));
  return { count: folded.size, ancestors: ends.filter((end) => !isImplied(end)) };
}
