import type { RevGraph } from "hgkit/graph";

export type Pair = [number, number];
const PAIRS = 2000;
const NEAR = 200;

/** Gives whole numbers below a limit, the same ones for the same seed. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export function workloads(graph: RevGraph): Record<string, Pair[]> {
  const below = seededRandom(1);
  const { length } = graph;
  const merges = Array.from({ length }, (_, rev) => graph.parents(rev)).filter(
    (parents) => parents.length === 2,
  );
  const pairs = (choose: () => Pair) => Array.from({ length: PAIRS }, choose);
  return {
    ...(merges.length > 0 && { merges: pairs(() => merges[below(merges.length)] as Pair) }),
    near: pairs(() => {
      const top = below(length);
      return [Math.max(0, top - below(NEAR)), top];
    }),
    random: pairs(() => [below(length), below(length)]),
  };
}
