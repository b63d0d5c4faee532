/**
 * Queries that need no index. Parents are lower than their children, so one pass over the revision
 * numbers visits them in a safe order, with a byte of flags each in place of a queue.
 */
import type { Parents } from "./parents.ts";

const LEFT = 1;
const RIGHT = 2;
const BOTH = LEFT | RIGHT;
/** An ancestor of a common head, or an excluded revision or its ancestor. It is in no answer. */
const SETTLED = 4;

/**
 * Flags that flow from children to parents. For each side, it counts the flagged revisions that are
 * still to be visited and aren't `SETTLED`.
 */
class Flow {
  readonly flags: Uint8Array;
  readonly top: number;
  liveLeft = 0;
  liveRight = 0;

  constructor(
    readonly parents: Parents,
    left: readonly number[],
    right: readonly number[],
    rightFlag = RIGHT,
  ) {
    this.top = [...left, ...right].reduce((highest, rev) => Math.max(highest, rev), -1);
    this.flags = new Uint8Array(this.top + 1);
    for (const rev of left) this.#add(rev, LEFT);
    for (const rev of right) this.#add(rev, rightFlag);
  }

  /** Leaves `rev` behind, handing `flags` on to its parents. */
  pass(rev: number, flags: number): void {
    this.#count(this.flags[rev]!, -1);
    this.#add(this.parents.p1[rev]!, flags);
    this.#add(this.parents.p2[rev]!, flags);
  }

  #add(rev: number, flags: number): void {
    if (rev < 0) return;
    const before = this.flags[rev]!;
    this.flags[rev] = before | flags;
    this.#count(before, -1);
    this.#count(before | flags, 1);
  }

  #count(flags: number, change: number): void {
    if (flags & SETTLED) return;
    if (flags & LEFT) this.liveLeft += change;
    if (flags & RIGHT) this.liveRight += change;
  }
}

/** `heads(::left and ::right)`, ascending. */
export function sweepCommonHeads(
  parents: Parents,
  left: readonly number[],
  right: number,
): number[] {
  const flow = new Flow(parents, left, [right]);
  const heads: number[] = [];
  for (let rev = flow.top; flow.liveLeft > 0 && flow.liveRight > 0; rev--) {
    const flags = flow.flags[rev]!;
    if (flags === BOTH) heads.push(rev);
    if (flags !== 0) flow.pass(rev, flags === BOTH ? SETTLED : flags);
  }
  return heads.reverse();
}

/** `::include - ::exclude`, descending and lazily. */
export function* sweepOnly(
  parents: Parents,
  include: readonly number[],
  exclude: readonly number[],
): Generator<number, void, undefined> {
  const flow = new Flow(parents, include, exclude, SETTLED);
  for (let rev = flow.top; flow.liveLeft > 0; rev--) {
    const flags = flow.flags[rev]!;
    if (flags === LEFT) yield rev;
    if (flags !== 0) flow.pass(rev, flags);
  }
}

/** Flags `roots::`, as far as revision `last`. Everything descends from the null revision. */
export function flagDescendants(
  { p1, p2 }: Parents,
  roots: readonly number[],
  last: number,
): Uint8Array {
  const flags = new Uint8Array(last + 1);
  const lowest = roots.reduce((low, rev) => Math.min(low, rev), last + 1);
  if (lowest < 0) return flags.fill(1);
  for (const rev of roots) if (rev <= last) flags[rev] = 1;
  for (let rev = lowest; rev <= last; rev++) {
    const first = p1[rev]!;
    const second = p2[rev]!;
    if ((first >= 0 && flags[first]) || (second >= 0 && flags[second])) flags[rev] = 1;
  }
  return flags;
}

/** Flags the revisions that have no child. */
export function flagHeads({ p1, p2 }: Parents): Uint8Array {
  const flags = new Uint8Array(p1.length).fill(1);
  for (let rev = 0; rev < flags.length; rev++) {
    if (p1[rev]! >= 0) flags[p1[rev]!] = 0;
    if (p2[rev]! >= 0) flags[p2[rev]!] = 0;
  }
  return flags;
}

export function flagged(flags: Uint8Array): number[] {
  const revs: number[] = [];
  for (let rev = flags.indexOf(1); rev >= 0; rev = flags.indexOf(1, rev + 1)) revs.push(rev);
  return revs;
}
