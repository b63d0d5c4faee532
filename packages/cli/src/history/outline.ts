/** Picks the few revisions that show how two others reach their common heads. */
import type { RevGraph } from "@hgkit/repo";

export interface Row {
  readonly rev: number;
  /** The nearest ancestors that are shown. */
  readonly parents: number[];
  /** How many revisions below it are left out. */
  readonly folded: number;
}

/** A side with no more than this is shown whole. */
const SHORT_SIDE = 6;
/** With more heads than this, the merges that bring them in would bury the picture. */
const FEW_HEADS = 4;

/** Descending. */
export function outline(graph: RevGraph, tops: number[], heads: number[]): Row[] {
  const isHead = new Set(heads);
  const shown = new Set([...tops, ...heads]);
  const between = new Set<number>();
  for (const top of tops) {
    const side = graph.range(heads, top).filter((rev) => !isHead.has(rev));
    for (const rev of side) between.add(rev);
    const entries =
      heads.length > FEW_HEADS
        ? []
        : heads.map((head) => side.find((rev) => graph.parents(rev).includes(head)));
    for (const rev of side.length <= SHORT_SIDE ? side : [...entries, ...side.slice(-2)]) {
      if (rev !== undefined) shown.add(rev);
    }
  }
  const counted = new Set<number>();
  return [...shown]
    .sort((a, b) => b - a)
    .map((rev) => {
      const before = counted.size;
      const reached = new Set(graph.parents(rev));
      for (const each of reached) {
        if (shown.has(each) || !between.has(each)) continue;
        counted.add(each);
        for (const parent of graph.parents(each)) reached.add(parent);
      }
      const nearest = [...reached].filter((each) => shown.has(each));
      const isImplied = (each: number) =>
        !graph.parents(rev).includes(each) &&
        nearest.some((other) => other !== each && graph.isAncestor(each, other));
      return {
        rev,
        parents: nearest.filter((each) => !isImplied(each)),
        folded: counted.size - before,
      };
    });
}
