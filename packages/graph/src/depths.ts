import { GraphInvalidError, nameOf } from "./errors.ts";

/** Gives a vertex's parents. Vertices are compared as the keys of a `Map` are. */
export type ParentsOf<V> = (vertex: V) => Iterable<V>;

/** Gives a number that is greater for a vertex than for any of its parents. */
export type DepthOf<V> = (vertex: V) => number;

/**
 * Makes a `depthOf` that measures the longest path to a root, which has depth 0.
 * It works each vertex out once, so share it between queries on the same graph.
 * That function throws `GraphInvalidError` for a cycle.
 */
export function createDepthOf<V>(parentsOf: ParentsOf<V>): DepthOf<V> {
  const depths = new Map<V, number>();
  return (vertex) => depths.get(vertex) ?? measure(vertex, parentsOf, depths);
}

/** Keeps its own stack, because histories are far deeper than the call stack. */
function measure<V>(start: V, parentsOf: ParentsOf<V>, depths: Map<V, number>): number {
  const path: { vertex: V; parents: V[]; next: number; depth: number }[] = [];
  const onPath = new Set<V>();
  const enter = (vertex: V) => {
    if (onPath.has(vertex)) {
      throw new GraphInvalidError(`cycle: ${nameOf(vertex)} is its own ancestor`, vertex);
    }
    onPath.add(vertex);
    path.push({ vertex, parents: [...parentsOf(vertex)], next: 0, depth: 0 });
  };

  enter(start);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    if (top.next === top.parents.length) {
      depths.set(top.vertex, top.depth);
      onPath.delete(top.vertex);
      path.pop();
      continue;
    }
    const parent = top.parents[top.next] as V;
    const parentDepth = depths.get(parent);
    if (parentDepth === undefined) {
      enter(parent);
    } else {
      top.depth = Math.max(top.depth, parentDepth + 1);
      top.next++;
    }
  }
  return depths.get(start)!;
}
