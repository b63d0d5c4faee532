import { ChainIndex } from "./chain-index.ts";
import { GraphInvalidError, GraphRangeError, nameOf } from "./errors.ts";
import { measureDepths, measureHgDepths, NULL_REV, type Parents } from "./parents.ts";
import { flagDescendants, flagged, flagHeads, sweepCommonHeads, sweepOnly } from "./sweeps.ts";

/** One revision number, or several. */
export type Revs = number | Iterable<number>;

/**
 * One query without the index costs at most about as much as building it, so a few queries are
 * cheaper without it.
 */
const QUERIES_BEFORE_INDEX = 3;

/**
 * An unchanging history of revision numbers. Every revision counts as its own ancestor and
 * descendant. -1, the null revision, is accepted everywhere and is never part of a result.
 * Any other number that the graph doesn't have is a `GraphRangeError`.
 */
export class RevGraph {
  /** How many revisions there are. */
  readonly length: number;
  readonly #parents: Parents;
  #depths: Int32Array | undefined;
  #hgDepths: Float64Array | undefined;
  #index: ChainIndex | undefined;
  #queries = 0;

  private constructor(parents: Parents) {
    this.length = parents.p1.length;
    this.#parents = parents;
  }

  /**
   * Makes a graph from each revision's first and second parent, where -1 is none. The arrays are
   * copied.
   * @throws `GraphInvalidError` if the arrays differ in length, or a parent isn't below its child.
   */
  static fromParents(p1: ArrayLike<number>, p2: ArrayLike<number>): RevGraph {
    if (p1.length !== p2.length) {
      const message = `${p1.length} first parents but ${p2.length} second parents`;
      throw new GraphInvalidError(message, Math.min(p1.length, p2.length));
    }
    return new RevGraph({ p1: checkedCopy(p1), p2: checkedCopy(p2) });
  }

  /** @internal Takes arrays that have been checked and won't change, without copying them. */
  static adopt(p1: Int32Array, p2: Int32Array): RevGraph {
    return new RevGraph({ p1, p2 });
  }

  /** A revision's parents, without -1. */
  parents(rev: number): number[] {
    if (this.#check(rev) === NULL_REV) return [];
    return [this.#parents.p1[rev]!, this.#parents.p2[rev]!].filter((parent) => parent !== NULL_REV);
  }

  /** The length of the longest path to a root, which has depth 0. */
  depth(rev: number): number {
    return this.#check(rev) === NULL_REV ? -1 : this.#allDepths()[rev]!;
  }

  /** Whether `a` is `b` or one of its ancestors. */
  isAncestor(a: number, b: number): boolean {
    this.#check(a);
    this.#check(b);
    if (a >= b || a === NULL_REV) return a <= b;
    const index = this.#indexIfDue();
    return index ? index.isAncestor(a, b) : flagDescendants(this.#parents, [a], b)[b] === 1;
  }

  /** `heads(::a and ::b and ...)`, ascending; empty if the revisions are unrelated. */
  commonAncestorHeads(a: number, b: number = a, ...more: number[]): number[] {
    let heads = this.#commonHeads(this.#check(a), this.#check(b));
    for (let index = 0; index < more.length; index++) {
      heads = this.#narrow(heads, this.#check(more[index]!));
    }
    return heads;
  }

  /** Those of `commonAncestorHeads` that have the longest path to a root, ascending. */
  deepestCommonAncestors(a: number, b: number = a, ...more: number[]): number[] {
    const heads = this.commonAncestorHeads(a, b, ...more);
    return heads.length < 2 ? heads : deepestOf(heads, this.#allDepths());
  }

  /** @internal The heads that hg chooses among by node. With one root they are the deepest. */
  hgFinalists(a: number, b: number): number[] {
    const heads = this.commonAncestorHeads(a, b);
    if (heads.length < 2) return heads;
    this.#hgDepths ??= measureHgDepths(this.#parents);
    return deepestOf(heads, this.#hgDepths);
  }

  /** `::revs`, descending, worked out only as far as it is read. */
  ancestors(revs: Revs): IterableIterator<number> {
    return sweepOnly(this.#parents, this.#list(revs), []);
  }

  /** `revs::`, ascending. */
  descendants(revs: Revs): number[] {
    return flagged(flagDescendants(this.#parents, this.#list(revs), this.length - 1));
  }

  /** `from::to`, ascending: the descendants of `from` that are ancestors of `to`. */
  range(from: Revs, to: Revs): number[] {
    const [roots, tops] = [this.#list(from), this.#list(to)];
    const last = tops.reduce((high, rev) => Math.max(high, rev), NULL_REV);
    const lowest = roots.reduce((low, rev) => Math.min(low, rev), last + 1);
    const isDescendant = flagDescendants(this.#parents, roots, last);
    const revs: number[] = [];
    for (const rev of sweepOnly(this.#parents, tops, [])) {
      if (rev < lowest) break;
      if (isDescendant[rev]) revs.push(rev);
    }
    return revs.reverse();
  }

  /** `only(include, exclude)`, ascending: the ancestors of `include` that aren't of `exclude`. */
  only(include: Revs, exclude: Revs): number[] {
    return [...sweepOnly(this.#parents, this.#list(include), this.#list(exclude))].reverse();
  }

  /** `heads(revs)`, ascending: those with no child among them. The default is the whole graph. */
  heads(revs?: Revs): number[] {
    if (revs === undefined) return flagged(flagHeads(this.#parents));
    const members = this.#list(revs);
    const parents = new Set(members.flatMap((rev) => this.parents(rev))).add(NULL_REV);
    return [...new Set(members)].filter((rev) => !parents.has(rev)).sort((a, b) => a - b);
  }

  #commonHeads(a: number, b: number): number[] {
    if (a === NULL_REV || b === NULL_REV) return [];
    const index = this.#indexIfDue();
    if (!index) return sweepCommonHeads(this.#parents, [a], b);
    return a < b ? index.commonHeads(a, b) : index.commonHeads(b, a);
  }

  /** `heads(::heads and ::rev)`. */
  #narrow(heads: number[], rev: number): number[] {
    const index = this.#indexIfDue();
    if (!index) return sweepCommonHeads(this.#parents, heads, rev);
    const candidates = new Set(heads.flatMap((head) => this.#commonHeads(head, rev)));
    return index.headsOf([...candidates]);
  }

  #indexIfDue(): ChainIndex | undefined {
    if (!this.#index && ++this.#queries > QUERIES_BEFORE_INDEX && this.length > 0) {
      this.#index = new ChainIndex(this.#parents);
    }
    return this.#index;
  }

  #allDepths(): Int32Array {
    this.#depths ??= measureDepths(this.#parents);
    return this.#depths;
  }

  #list(revs: Revs): number[] {
    return Array.from(typeof revs === "object" ? revs : [revs], (rev) => this.#check(rev));
  }

  #check(rev: number): number {
    if (Number.isInteger(rev) && rev >= NULL_REV && rev < this.length) return rev;
    const message = `no revision ${nameOf(rev)}: revisions go from -1 to ${this.length - 1}`;
    throw new GraphRangeError(message, rev);
  }
}

function deepestOf(revs: number[], depths: ArrayLike<number>): number[] {
  const deepest = revs.reduce((depth, rev) => Math.max(depth, depths[rev]!), -Infinity);
  return revs.filter((rev) => depths[rev] === deepest);
}

function checkedCopy(parents: ArrayLike<number>): Int32Array {
  const copy = new Int32Array(parents.length);
  for (let rev = 0; rev < copy.length; rev++) {
    const parent = parents[rev]!;
    if (!Number.isInteger(parent) || parent < NULL_REV || parent >= rev) {
      const message = `revision ${rev} has the parent ${nameOf(parent)}, which must be -1 or a lower revision`;
      throw new GraphInvalidError(message, rev);
    }
    copy[rev] = parent;
  }
  return copy;
}
