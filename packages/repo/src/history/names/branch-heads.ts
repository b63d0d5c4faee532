/**
 * A branch's heads are its revisions that have no descendant on it. Revisions in `skipped`, which
 * are hidden or obsolete, don't count.
 */

import type { ChangesetText } from "../../storage/changeset-text.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { NamedHead } from "./branch-cache.ts";
import type { BranchOfRevision } from "./revision-branches.ts";

export interface Head extends NamedHead {
  readonly rev: number;
}

/** Says under which name a revision is listed, and whether it closes that. */
export interface Namer {
  of(rev: number, read: (rev: number) => ChangesetText): BranchOfRevision;
  close(): void;
}

/** Reads changesets from the newest down, only as far as a question needs, and never twice. */
export class BranchHeads {
  readonly #snapshot: Snapshot;
  readonly #skipped: ReadonlySet<number>;
  /** The heads of the part of the history that needn't be read. */
  readonly #known: Head[];
  /** What has been read and has no child on its branch, descending. */
  readonly #found: Head[] = [];
  /** The newest of each of those two lists, by branch. */
  readonly #newestKnown = new Map<string, Head>();
  readonly #newestFound = new Map<string, Head>();
  #byBranch: Map<string, Head[]> | undefined;
  #walk: { rev: number; isKnown: Uint8Array; childBranches: Map<number, string[]> } | undefined;
  #all: Head[] | undefined;

  /** `earlier` has lists of heads found before. The first that is still valid is built on. */
  constructor(
    snapshot: Snapshot,
    skipped: ReadonlySet<number>,
    earlier: Iterable<NamedHead[]>,
    readonly isReusable: boolean,
    readonly namer: Namer,
  ) {
    this.#snapshot = snapshot;
    this.#skipped = skipped;
    this.#known = this.#firstThatHolds(earlier);
    this.#walk = {
      rev: snapshot.length - 1,
      isKnown: new Uint8Array(snapshot.length + 1),
      childBranches: new Map(),
    };
    for (const head of this.#known.toReversed()) {
      this.#walk.isKnown[head.rev + 1] = 1;
      this.#newestKnown.set(head.branch, head);
    }
  }

  /** Every head, if all have been found and a later state of the history may build on them. */
  get ifReusable(): Head[] | undefined {
    return this.isReusable ? this.#all : undefined;
  }

  /** The revision that a branch's name means. */
  tipOf(name: string): number | undefined {
    if (!this.#all) {
      // The newest revision of a branch is a head, so if it is open, the rest needn't be read.
      const known = this.#newestKnown.get(name);
      if (!this.#newestFound.has(name))
        this.#readDown((rev, branch) => branch === name || rev < (known?.rev ?? 0));
      const found = this.#newestFound.get(name);
      const newest = found && found.rev > (known?.rev ?? -1) ? found : known;
      if (!newest?.closed) return newest?.rev;
    }
    this.#byBranch ??= groupByBranch(this.all());
    const heads = this.#byBranch.get(name) ?? [];
    return (heads.find(({ closed }) => !closed) ?? heads[0])?.rev;
  }

  /** Descending. */
  all(): Head[] {
    if (this.#all) return this.#all;
    this.#readDown(() => false);
    const unsettled = new Set(this.#found.map(({ branch }) => branch));
    const heads = [...groupByBranch([...this.#found, ...this.#known].sort(newestFirst))].flatMap(
      ([branch, candidates]) =>
        unsettled.has(branch) ? this.#withoutAncestors(candidates) : candidates,
    );
    this.#all = heads.sort(newestFirst);
    return this.#all;
  }

  #readDown(isEnough: (rev: number, branch?: string) => boolean): void {
    const walk = this.#walk;
    if (!walk || isEnough(walk.rev)) return;
    const { isKnown, childBranches } = walk;
    const { entries } = this.#snapshot;
    const { p1, p2 } = entries;
    this.#naming((nameOf) => {
      for (let rev = walk.rev; rev >= 0 && !isEnough(rev); rev = --walk.rev) {
        if (isKnown[rev + 1]) {
          // Shifted by one, to give the null revision a place.
          isKnown[p1[rev]! + 1] = 1;
          isKnown[p2[rev]! + 1] = 1;
        } else if (!this.#skipped.has(rev)) {
          const { branch, closed } = nameOf(rev);
          if (!childBranches.get(rev)?.includes(branch))
            this.#add({ rev, node: entries.hex(rev), branch, closed });
          childBranches.delete(rev);
          for (const parent of [p1[rev]!, p2[rev]!]) {
            if (parent >= 0)
              childBranches.get(parent)?.push(branch) ?? childBranches.set(parent, [branch]);
          }
          if (isEnough(rev, branch)) {
            walk.rev--;
            return;
          }
        }
      }
    });
    if (walk.rev < 0) this.#walk = undefined;
  }

  /** Keeps the files open while `use` asks. */
  #naming<T>(use: (nameOf: (rev: number) => BranchOfRevision) => T): T {
    try {
      return this.#snapshot.reading((read) => use((rev) => this.namer.of(rev, read)));
    } finally {
      this.namer.close();
    }
  }

  #add(head: Head): void {
    this.#found.push(head);
    if (!this.#newestFound.has(head.branch)) this.#newestFound.set(head.branch, head);
  }

  /**
   * Drops each candidate that is an ancestor of another, as when a branch is continued by way of a
   * different one. `candidates` are descending.
   */
  #withoutAncestors(candidates: Head[]): Head[] {
    const { p1, p2 } = this.#snapshot.entries;
    const [top, bottom] = [candidates[0]!.rev, candidates.at(-1)!.rev];
    const [CANDIDATE, ANCESTOR] = [1, 2];
    const flags = new Uint8Array(top - bottom + 1);
    for (const { rev } of candidates) flags[rev - bottom] = CANDIDATE;
    for (let rev = top; rev > bottom; rev--) {
      if (flags[rev - bottom] === 0) continue;
      if (p1[rev]! >= bottom) flags[p1[rev]! - bottom] = ANCESTOR;
      if (p2[rev]! >= bottom) flags[p2[rev]! - bottom] = ANCESTOR;
    }
    return candidates.filter(({ rev }) => flags[rev - bottom] === CANDIDATE);
  }

  #firstThatHolds(lists: Iterable<NamedHead[]>): Head[] {
    for (const list of lists) {
      const heads = list.map((head) => ({ ...head, rev: this.#snapshot.revOf(head.node) ?? -1 }));
      if (heads.some(({ rev }) => rev < 0 || this.#skipped.has(rev))) continue;
      // Heads from hg's cache are checked. Those that we found ourselves have a `rev`, and aren't.
      const unchecked = heads.filter((_, index) => !("rev" in list[index]!));
      const isTrue = this.#naming((nameOf) =>
        unchecked.every(({ rev, branch, closed }) => {
          const found = nameOf(rev);
          return found.branch === branch && found.closed === closed;
        }),
      );
      if (isTrue) return heads.sort(newestFirst);
    }
    return [];
  }
}

const newestFirst = (a: Head, b: Head) => b.rev - a.rev;

export function groupByBranch(heads: Head[]): Map<string, Head[]> {
  const groups = new Map<string, Head[]>();
  for (const head of heads) groups.get(head.branch)?.push(head) ?? groups.set(head.branch, [head]);
  return groups;
}
