import type { StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { Branch } from "../answers.ts";
import { Memo } from "../memo.ts";
import type { Visibility } from "../visibility/visibility.ts";
import { cachedBranchHeads, type NamedHead } from "./branch-cache.ts";
import { BranchHeads, groupByBranch, type Head } from "./branch-heads.ts";

const FEW_REVISIONS = 32;

/**
 * Named branches. With the topic extension, each topic on a branch counts as a branch of its own.
 */
export class Branches {
  readonly #heads: Memo<BranchHeads>;
  #topicTips: Map<string, number> | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly visibility: Visibility,
    readonly usesTopics: () => boolean,
    previous?: Branches,
  ) {
    this.#heads = previous ? previous.#heads : new Memo();
  }

  /** What the name of a branch means, or else that of a topic. */
  revOf(name: string): number | undefined {
    if (!this.hasTopics) return this.#current.tipOf(name);
    // Newer versions of the extension write `BRANCH//TOPIC`.
    const current = this.#current;
    return current.tipOf(name) ?? current.tipOf(name.replace("//", ":")) ?? this.#topics.get(name);
  }

  list(): Branch[] {
    return listBranches(this.#current.all(), new Set(this.visibility.heads));
  }

  /** Newest first. */
  openHeads(): number[] {
    return this.#current.all().flatMap(({ rev, closed }) => (closed ? [] : rev));
  }

  get hasTopics(): boolean {
    return this.visibility.phases.firstMutable < this.snapshot.length && this.usesTopics();
  }

  get #topics(): Map<string, number> {
    this.#topicTips ??= this.snapshot.reading((read) => {
      const tips = new Map<string, number>();
      for (const rev of this.visibility.mutable()) {
        const topic = read(rev).extras.get("topic");
        if (topic) tips.set(topic, rev);
      }
      return tips;
    });
    return this.#topicTips;
  }

  get #current(): BranchHeads {
    const { snapshot, files } = this;
    const { hidden, phases, hideable } = this.visibility;
    const hasTopics = this.hasTopics;
    const own = this.#heads.last?.ifReusable;
    return this.#heads.get([snapshot, hidden, hideable, hasTopics && phases], () => {
      // To hg an obsolete revision is no head, even while something keeps it visible.
      const skipped = new Set([...hidden, ...hideable.obsolete]);
      // A topic ends when its revision turns public, so only a public history is sure to have none.
      const mayHaveTopic = (rev: number) => hasTopics && phases.isMutable(rev);
      const holds = (heads: NamedHead[]) =>
        !hasTopics || !heads.some(({ node }) => mayHaveTopic(snapshot.revOf(node) ?? -1));
      function* earlier() {
        const kept = own && holds(own) ? own : undefined;
        const keptUpTo = kept?.[0]?.rev ?? -1;
        // Checking hg's cache costs a changeset for each head, and after a large pull it saves more.
        const isFarBehind = snapshot.length - keptUpTo > (kept?.length ?? 0) + FEW_REVISIONS;
        if (kept && !isFarBehind) yield kept;
        const isNewer = ({ node }: NamedHead) => (snapshot.revOf(node) ?? -1) > keptUpTo;
        const older: NamedHead[][] = [];
        for (const heads of cachedBranchHeads(files, skipped, phases)) {
          if (!holds(heads)) continue;
          if (heads.some(isNewer)) yield heads;
          else older.push(heads);
        }
        if (kept && isFarBehind) yield kept;
        yield* older;
      }
      const isReusable = skipped.size === hidden.size && !hasTopics;
      return new BranchHeads(snapshot, skipped, earlier(), isReusable, (rev, { extras }) => {
        const [branch, topic] = [extras.get("branch") as string, extras.get("topic")];
        return topic && mayHaveTopic(rev) ? `${branch}:${topic}` : branch;
      });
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
