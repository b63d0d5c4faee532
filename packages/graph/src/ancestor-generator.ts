import PriorityQueue from "priorityqueuejs";
import { createDepthOf, type DepthOf, type ParentsOf } from "./depths.ts";
import { GraphInvalidError, nameOf } from "./errors.ts";

/** Options of `AncestorGenerator` and `commonAncestor`. */
export interface AncestorOptions<V> {
  /**
   * Gives each vertex's depth, so that the search can stop at the answer. Without it, every
   * ancestor is visited to measure depths.
   */
  depthOf?: DepthOf<V>;
}

/** The ancestors that have one depth, in the order they were found. */
export interface Generation<V> {
  readonly depth: number;
  readonly vertices: ReadonlySet<V>;
}

interface Queued<V> {
  readonly vertex: V;
  readonly depth: number;
  readonly order: number;
}

/** Yields a vertex, and then its ancestors, one generation at a time and deepest first. */
export class AncestorGenerator<V> implements IterableIterator<Generation<V>> {
  readonly #parentsOf: ParentsOf<V>;
  readonly #depthOf: DepthOf<V>;
  readonly #depths = new Map<V, number>();
  readonly #queue = new PriorityQueue<Queued<V>>((a, b) => a.depth - b.depth || b.order - a.order);
  /** The generation last yielded. Its parents are asked for only when the next one is wanted. */
  #previous: Queued<V>[] = [];

  constructor(vertex: V, parentsOf: ParentsOf<V>, options: AncestorOptions<V> = {}) {
    this.#parentsOf = parentsOf;
    this.#depthOf = options.depthOf ?? createDepthOf(parentsOf);
    this.#discover(vertex);
  }

  [Symbol.iterator](): this {
    return this;
  }

  /**
   * The next generation.
   * @throws `GraphInvalidError` for a cycle, or a `depthOf` that doesn't fit the parents.
   */
  next(): IteratorResult<Generation<V>, undefined> {
    for (const { vertex, depth } of this.#previous) {
      for (const parent of this.#parentsOf(vertex)) {
        if (this.#discover(parent) < depth) continue;
        const problem = `${nameOf(parent)} isn't shallower than its child ${nameOf(vertex)}`;
        throw new GraphInvalidError(`cycle, or wrong depthOf: ${problem}`, parent);
      }
    }
    const queue = this.#queue;
    this.#previous = [];
    if (queue.isEmpty()) return { done: true, value: undefined };
    const { depth } = queue.peek();
    while (!queue.isEmpty() && queue.peek().depth === depth) this.#previous.push(queue.deq());
    const vertices = new Set(this.#previous.map(({ vertex }) => vertex));
    return { done: false, value: { depth, vertices } };
  }

  /** Queues a vertex on first sight, and gives its depth. */
  #discover(vertex: V): number {
    const known = this.#depths.get(vertex);
    if (known !== undefined) return known;
    const depth = this.#depthOf(vertex);
    if (!Number.isFinite(depth)) {
      throw new GraphInvalidError(`depthOf gave ${depth} for ${nameOf(vertex)}`, vertex);
    }
    this.#queue.enq({ vertex, depth, order: this.#depths.size });
    this.#depths.set(vertex, depth);
    return depth;
  }
}

/**
 * The deepest common ancestor of two vertices, or null if they have none. A vertex counts as its
 * own ancestor. Of several equally deep, it is the first found from `a`, taking parents in their
 * given order.
 * @throws `GraphInvalidError` for a cycle, or a `depthOf` that doesn't fit the parents.
 */
export function commonAncestor<V>(
  a: V,
  b: V,
  parentsOf: ParentsOf<V>,
  options: AncestorOptions<V> = {},
): V | null {
  const shared = { depthOf: options.depthOf ?? createDepthOf(parentsOf) };
  const fromA = new AncestorGenerator(a, parentsOf, shared);
  const fromB = new AncestorGenerator(b, parentsOf, shared);
  let ofA = fromA.next().value;
  let ofB = fromB.next().value;
  while (ofA && ofB) {
    const lead = ofA.depth - ofB.depth;
    if (lead === 0) for (const vertex of ofA.vertices) if (ofB.vertices.has(vertex)) return vertex;
    if (lead >= 0) ofA = fromA.next().value;
    if (lead <= 0) ofB = fromB.next().value;
  }
  return null;
}
