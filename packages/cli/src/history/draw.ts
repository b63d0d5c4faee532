/**
 * Draws rows as a graph. Each edge runs down a column, called a lane, until it meets its revision.
 */
import { type Destination, Lanes } from "./lanes.ts";
import type { Row } from "./outline.ts";

/**
 * One line of output. It shows a revision, or a fold (a count of revisions that are left out), or
 * else a junction of lanes.
 */
export interface Line {
  readonly lanes: string;
  readonly rev?: number;
  readonly folded?: number;
}

/** More revisions than this that come from the same folds share a lane, and leave it in batches. */
const BATCH = 4;

export function draw(rows: Row[], markOf: (rev: number) => string): Line[] {
  const lanes = new Lanes();
  const lines: Line[] = [];
  const destinationsOf = router(rows);
  const branch = (at: number, destinations: Destination[]) =>
    lines.push(...lanes.branch(at, destinations).map((junction) => ({ lanes: junction })));
  /** A mark right below another would be read as its parent. */
  let justEnded: number | undefined;

  for (const { rev, parents, fold } of rows) {
    const shared = lanes.leadingTo(rev);
    if (shared && shared.destination.length > 1) branch(shared.at, nextBatch(shared.destination));
    const own = lanes.leadingTo(rev)?.at ?? lanes.firstFree(justEnded);
    lines.push({ lanes: lanes.mark(own, markOf(rev), `${rev}`), rev });
    if (fold) {
      // The line to a parent leaves above the fold.
      branch(own, [[], ...destinationsOf(parents)]);
      lines.push({ lanes: lanes.mark(own, "┊", `below-${rev}`), folded: fold.count });
    }
    branch(own, destinationsOf(fold?.ancestors ?? parents));
    justEnded = fold || parents.length > 0 ? undefined : own;
  }
  return lines;
}

/** Gives a function that says which lanes it takes to reach some revisions. */
function router(rows: Row[]): (revs: number[]) => Destination[] {
  const sourcesOf = (rev: number) =>
    rows
      .flatMap(({ parents, fold }) => [parents, fold?.ancestors ?? []])
      .flatMap((ends, source) => (ends.includes(rev) ? [source] : []))
      .join();
  const alike = new Map<string, number[]>();
  for (const { rev } of rows) {
    const sources = sourcesOf(rev);
    alike.set(sources, [...(alike.get(sources) ?? []), rev]);
  }
  const destinations = [...alike.values()].flatMap((revs) =>
    revs.length > BATCH ? [revs] : revs.map((rev) => [rev]),
  );
  return (revs) => [
    ...new Set(revs.flatMap((rev) => destinations.filter((each) => each.includes(rev)))),
  ];
}

function nextBatch(revs: Destination): Destination[] {
  const batch = revs.slice(0, BATCH).map((rev) => [rev]);
  return revs.length > BATCH ? [revs.slice(BATCH), ...batch] : batch;
}
