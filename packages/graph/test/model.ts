import fc from "fast-check";

/** Histories as each revision's two parents, with criss-cross merges, several roots and p1 = -1. */
export const histories = fc
  .tuple(
    fc.constantFrom(3, 8, 60),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 60, size: "max" }),
  )
  .map(([reach, rows]) =>
    rows.map((draws, rev) =>
      draws.map((draw, which) =>
        draw % (which ? 3 : 11) === 0 ? -1 : Math.max(-1, rev - 1 - ((draw >> 4) % reach)),
      ),
    ),
  );

/** Every question answered by brute force over sets. */
export function modelOf(history) {
  const all = [...history.keys()];
  const parents = (rev) => (history[rev] ?? []).filter((parent) => parent >= 0);
  const ancestors = [];
  const depths = [];
  for (const rev of all) {
    ancestors[rev] = new Set([rev, ...parents(rev).flatMap((parent) => [...ancestors[parent]])]);
    depths[rev] = Math.max(-1, ...parents(rev).map((parent) => depths[parent])) + 1;
  }
  const isAncestor = (a, b) => a === -1 || (ancestors[b]?.has(a) ?? false);
  const below = (revs) => all.filter((rev) => revs.some((top) => isAncestor(rev, top)));
  const above = (revs) => all.filter((rev) => revs.some((root) => isAncestor(root, rev)));
  const heads = (revs) =>
    all.filter((rev) => revs.includes(rev) && !revs.some((other) => parents(other).includes(rev)));
  const common = (revs) => heads(all.filter((rev) => revs.every((top) => isAncestor(rev, top))));
  const deepest = (revs) =>
    common(revs).filter((rev, _, found) => found.every((other) => depths[other] <= depths[rev]));
  return { all, parents, depths, isAncestor, below, above, heads, common, deepest };
}
