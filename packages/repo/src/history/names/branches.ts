import type { StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { readName } from "../../working/state.ts";
import type { Branch } from "../answers.ts";
import { Memo } from "../memo.ts";
import type { Visibility } from "../visibility/visibility.ts";
import { cachedBranchHeads, type NamedHead } from "./branch-cache.ts";
import { BranchHeads, groupByBranch, type Head } from "./branch-heads.ts";
import { RevisionBranches } from "./revision-branches.ts";
import { hasNamespace, keyNamed, keyOf, NO_NAMESPACE, spell, Topics } from "./topics.ts";

export interface TopicSettings {
  isOn(): boolean;
  /** Whether to write `BRANCH//TOPIC` even where no topic has a namespace. */
  readonly prefersSlashes: boolean;
}

const FEW_REVISIONS = 32;

/**
 * Named branches. With the topic extension, each topic on a branch counts as a branch of its own.
 */
export class Branches {
  readonly #heads: Memo<BranchHeads>;
  #foundTopics: Topics | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly visibility: Visibility,
    readonly topicSettings: TopicSettings,
    previous?: Branches,
  ) {
    this.#heads = previous ? previous.#heads : new Memo();
  }

  /** What the name of a branch means, or else that of a topic. */
  revOf(name: string): number | undefined {
    const current = this.#current;
    const mayBeSpelt = /\/\/|:/.test(name) && this.topicSettings.isOn();
    if (!mayBeSpelt)
      return current.tipOf(name) ?? (this.hasTopics ? this.#topics.newest.get(name) : undefined);
    // Both spellings resolve. Where a name could be either, the one in use wins.
    const withSlashes = this.#hasSlashes();
    const keys = [withSlashes, !withSlashes].flatMap((spelling) => keyNamed(name, spelling) ?? []);
    const tips = [...keys, name].map((key) => current.tipOf(key));
    return tips.find((rev) => rev !== undefined) ?? this.#topics.newest.get(name);
  }

  /** `hasNamespaceInUse` is for a caller that has looked at the working directory earlier. */
  list(hasNamespaceInUse?: boolean): Branch[] {
    const branches = listBranches(this.#current.all(), new Set(this.visibility.heads));
    const needsSpelling = branches.some(({ name }) => spell(name, true) !== name);
    if (!needsSpelling || !this.topicSettings.isOn()) return branches;
    const withSlashes = this.#hasSlashes(hasNamespaceInUse);
    return branches.map((branch) => ({ ...branch, name: spell(branch.name, withSlashes) }));
  }

  /** Newest first. */
  openHeads(): number[] {
    return this.#current.all().flatMap(({ rev, closed }) => (closed ? [] : rev));
  }

  get hasTopics(): boolean {
    return this.visibility.phases.firstMutable < this.snapshot.length && this.topicSettings.isOn();
  }

  /** Only a topic extension that writes slashes has namespaces. */
  #hasSlashes(hasNamespaceInUse = this.hasNamespaceInUse): boolean {
    if (this.topicSettings.prefersSlashes || hasNamespaceInUse) return true;
    return this.#current.all().some(({ branch }) => hasNamespace(branch));
  }

  /** Whether the working directory has a topic namespace. */
  get hasNamespaceInUse(): boolean {
    return (readName(this.files, "topic-namespace") || NO_NAMESPACE) !== NO_NAMESPACE;
  }

  get #topics(): Topics {
    this.#foundTopics ??= new Topics(this.visibility);
    return this.#foundTopics;
  }

  get #current(): BranchHeads {
    const { snapshot, files, visibility } = this;
    const { hidden, phases, hideable } = visibility;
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
        for (const heads of cachedBranchHeads(files, visibility, skipped)) {
          if (!holds(heads)) continue;
          if (heads.some(isNewer)) yield heads;
          else older.push(heads);
        }
        if (kept && isFarBehind) yield kept;
        yield* older;
      }
      const isReusable = skipped.size === hidden.size && !hasTopics;
      const branches = new RevisionBranches(snapshot, files);
      return new BranchHeads(snapshot, skipped, earlier(), isReusable, {
        of(rev, read) {
          if (!mayHaveTopic(rev)) return branches.of(rev, read);
          const text = read(rev);
          return { branch: keyOf(text), closed: text.extras.has("close") };
        },
        close: () => branches.close(),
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
