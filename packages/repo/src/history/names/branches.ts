import type { StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { Branch } from "../answers.ts";
import { Memo } from "../memo.ts";
import type { Visibility } from "../visibility/visibility.ts";
import { cachedBranchHeads } from "./branch-cache.ts";
import { BranchHeads, groupByBranch, type Head } from "./branch-heads.ts";

export class Branches {
  readonly #heads: Memo<BranchHeads>;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly visibility: Visibility,
    previous?: Branches,
  ) {
    this.#heads = previous ? previous.#heads : new Memo();
  }

  revOf(name: string): number | undefined {
    return this.#current.tipOf(name);
  }

  list(): Branch[] {
    return listBranches(this.#current.all(), new Set(this.visibility.heads));
  }

  get #current(): BranchHeads {
    const { snapshot, files } = this;
    const { hidden, phases, hideable } = this.visibility;
    const own = this.#heads.last?.ifReusable;
    return this.#heads.get([snapshot, hidden], () => {
      // To hg an obsolete revision is no head, even while something keeps it visible.
      const skipped = new Set([...hidden, ...hideable.obsolete]);
      function* earlier() {
        if (own) yield own;
        yield* cachedBranchHeads(files, skipped, phases);
      }
      return new BranchHeads(snapshot, skipped, earlier(), skipped.size === hidden.size);
    });
  }
}

/** In hg's order: the active ones first, and then the newest. */
function listBranches(heads: Head[], childless: ReadonlySet<number>): Branch[] {
  const branches = Array.from(groupByBranch(heads), ([name, own]) => {
    const open = own.filter(({ closed }) => !closed);
    const { rev, node, closed } = open[0] ?? own[0]!;
    const revs = open.map((head) => head.rev).reverse();
    return {
      name,
      rev,
      node,
      closed,
      active: revs.some((each) => childless.has(each)),
      heads: revs,
    };
  });
  return branches.sort((a, b) => Number(b.active) - Number(a.active) || b.rev - a.rev);
}
