/**
 * Answers ancestry questions from two labels a revision.
 *
 * Take the longest chain of revisions, and number them along it. Each revision gets
 *
 *   joins: the first chain revision that contains it (has it as an ancestor, or is it), and
 *   forks: the last chain revision that it contains.
 *
 * If joins[a] <= forks[b], then a is an ancestor of b, by way of the chain. That covers all of b's
 * ancestors but its "side": those that join the chain after b has left it. Real histories merge
 * often, so sides are small, and they are all that a query ever walks.
 *
 * What never joins the chain, such as a release branch, lies in islands that no edge connects. An
 * island with one way out is stepped over, unless both revisions are on it.
 */
import { labelIslands, SEVERAL_EXITS } from "./islands.ts";
import { measureDepths, type Parents } from "./parents.ts";

const NEVER = 2 ** 30 - 1;
const FIRST_WINDOW = 16;

export class ChainIndex {
  readonly #p1: Int32Array;
  readonly #p2: Int32Array;
  readonly #joins: Int32Array;
  readonly #forks: Int32Array;
  // Scratch space. Each walk marks with a new number, so nothing is cleared between queries.
  readonly #marks: Int32Array;
  /** Each island's exit: its only parent outside the island, or else `SEVERAL_EXITS`. */
  readonly #exits: Int32Array;
  readonly #stack: number[] = [];
  #lastMark = 0;

  constructor(parents: Parents) {
    const { p1, p2 } = parents;
    const depths = measureDepths(parents);
    const size = p1.length;
    const joins = new Int32Array(size).fill(NEVER);
    const forks = new Int32Array(size).fill(-1);
    const deepest = depths.reduce((best, depth, rev) => (depth >= depths[best]! ? rev : best), 0);
    for (let rev = deepest; rev >= 0; ) {
      const depth = depths[rev]!;
      joins[rev] = depth;
      forks[rev] = depth;
      const first = p1[rev]!;
      rev = first >= 0 && depths[first] === depth - 1 ? first : p2[rev]!;
    }
    for (let rev = 0; rev < size; rev++) {
      const first = p1[rev]!;
      const second = p2[rev]!;
      if (first >= 0) forks[rev] = Math.max(forks[rev]!, forks[first]!);
      if (second >= 0) forks[rev] = Math.max(forks[rev]!, forks[second]!);
    }
    for (let rev = size - 1; rev >= 0; rev--) {
      const first = p1[rev]!;
      const second = p2[rev]!;
      if (first >= 0) joins[first] = Math.min(joins[first]!, joins[rev]!);
      if (second >= 0) joins[second] = Math.min(joins[second]!, joins[rev]!);
    }
    this.#p1 = p1;
    this.#p2 = p2;
    this.#joins = joins;
    this.#forks = forks;
    this.#marks = new Int32Array(size);
    this.#exits = labelIslands(parents, joins, NEVER);
  }

  /** For `a` lower than `b`. */
  isAncestor(a: number, b: number): boolean {
    const joins = this.#joins;
    const forks = this.#forks;
    if (joins[a]! <= forks[b]!) return true;
    if (joins[a]! >= NEVER && joins[a] !== joins[b]) return false;
    if (joins[a]! > joins[b]! || forks[a]! > forks[b]!) return false;
    const mark = this.#newMarks();
    // No descendant of `a` joins the chain before it does.
    this.#markDown(this.#push(b, 0, mark), mark, joins[a]! - 1, a);
    return this.#marks[a] === mark;
  }

  /** `heads(::a and ::b)`, ascending, for `a` no higher than `b`. */
  commonHeads(a: number, b: number): number[] {
    const forks = this.#forks;
    const joins = this.#joins;
    if (joins[a]! <= forks[b]!) return [a];
    if (joins[a] !== joins[b] && Math.max(joins[a]!, joins[b]!) >= NEVER) {
      const one = this.#offIsland(a);
      const other = this.#offIsland(b);
      if (one < 0 || other < 0) return [];
      if (one !== a || other !== b)
        return this.commonHeads(Math.min(one, other), Math.max(one, other));
    }
    // The one that left the chain first never has far to go to meet the other's ancestors.
    const start = forks[a]! <= forks[b]! ? a : b;
    // A side can be a whole release branch, of which a near pair needs only the top.
    let frontier: number[] | undefined;
    for (let window = FIRST_WINDOW; !frontier; window *= 16) {
      frontier = this.#frontier(start, start === a ? b : a, a - window);
    }
    return frontier.length > 1 ? this.headsOf(frontier) : frontier;
  }

  /** Those of `revs`, all different, that are no ancestor of another; ascending. */
  headsOf(revs: number[]): number[] {
    const joins = this.#joins;
    const forks = this.#forks;
    let reach = -1;
    for (const rev of revs) reach = Math.max(reach, forks[rev]!);
    // The chain revision at `reach` is itself a head, unless another of `revs` gets there too.
    let reachers = 0;
    for (const rev of revs) if (forks[rev] === reach) reachers++;
    const open = revs.filter(
      (rev) => joins[rev]! > reach || (forks[rev] === reach && reachers === 1),
    );
    if (open.length === 1) return open;

    const mark = this.#newMarks();
    let height = 0;
    let lowest = NEVER;
    for (const rev of open) {
      height = this.#push(this.#p2[rev]!, this.#push(this.#p1[rev]!, height, mark), mark);
      lowest = Math.min(lowest, rev);
    }
    this.#markDown(height, mark, reach, lowest);
    return open.filter((rev) => this.#marks[rev] !== mark).sort((x, y) => x - y);
  }

  #offIsland(rev: number): number {
    const island = this.#joins[rev]! - NEVER;
    const exit = island < 0 ? SEVERAL_EXITS : this.#exits[island]!;
    return exit === SEVERAL_EXITS ? rev : exit;
  }

  /**
   * The first ancestors of `other` met on each path down from `start`. They include every head.
   * Gives undefined if finding them needs the side of `other` below revision `floor`.
   */
  #frontier(start: number, other: number, floor: number): number[] | undefined {
    const joins = this.#joins;
    const marks = this.#marks;
    const stack = this.#stack;
    const reach = this.#forks[other]!;
    const onSide = this.#newMarks();
    const visited = onSide + 1;
    const isWhole = this.#markDown(this.#push(other, 0, onSide), onSide, reach, floor);

    const frontier: number[] = [];
    let height = 0;
    const visit = (rev: number) => {
      if (rev < 0 || marks[rev] === visited) return;
      if (marks[rev] === onSide || joins[rev]! <= reach) frontier.push(rev);
      else stack[height++] = rev;
      marks[rev] = visited;
    };
    visit(start);
    while (height > 0) {
      const rev = stack[--height]!;
      if (rev < floor && !isWhole) return undefined;
      visit(this.#p1[rev]!);
      visit(this.#p2[rev]!);
    }
    return frontier;
  }

  /**
   * Marks the ancestors of the stacked revisions. It doesn't go past a revision at or below
   * `lowest`, or one whose `joins` is at most `reach`. Gives false if `lowest` stopped it anywhere.
   */
  #markDown(stacked: number, mark: number, reach: number, lowest: number): boolean {
    let isWhole = true;
    const joins = this.#joins;
    const stack = this.#stack;
    for (let height = stacked; height > 0; ) {
      const rev = stack[--height]!;
      if (joins[rev]! <= reach) continue;
      if (rev <= lowest) isWhole = false;
      else height = this.#push(this.#p2[rev]!, this.#push(this.#p1[rev]!, height, mark), mark);
    }
    return isWhole;
  }

  /** Marks and stacks a revision that isn't marked yet, and gives the stack's height. */
  #push(rev: number, height: number, mark: number): number {
    if (rev < 0 || this.#marks[rev] === mark) return height;
    this.#marks[rev] = mark;
    this.#stack[height] = rev;
    return height + 1;
  }

  /** Gives the first of two unused marks. */
  #newMarks(): number {
    if (this.#lastMark >= NEVER - 2) {
      this.#marks.fill(0);
      this.#lastMark = 0;
    }
    this.#lastMark += 2;
    return this.#lastMark - 1;
  }
}
