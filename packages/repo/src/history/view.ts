import { join } from "node:path";
import { damaged, type StateFiles } from "../disk/state-files.ts";
import { NULL_NODE } from "../storage/entries.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { readParents } from "../working/dirstate.ts";
import { readMergeState } from "../working/merge-state.ts";
import type { WorkingState } from "../working/state.ts";
import { readName, readWorkingState } from "../working/state.ts";
import type { Bookmark, Branch, Tag } from "./answers.ts";
import { Memo } from "./memo.ts";
import { bookmarksPath } from "./names/bookmarks.ts";
import { cachedBranchHeads } from "./names/branch-cache.ts";
import { BranchHeads, listBranches } from "./names/branches.ts";
import { byName, type NameFile, parseNameFile } from "./names/name-file.ts";
import { readGlobalTags, type TagValues, withTags } from "./names/tags.ts";
import { findHidden, findHideable, type Hideable, visibleHeads } from "./visibility/hidden.ts";
import { Phases } from "./visibility/phases.ts";

const NONE: ReadonlySet<number> = new Set();

type NamedNodes = NameFile & { nodes: ReadonlyMap<string, string> };

/** What one view hands on to the next, so that a refresh redoes only what has changed. */
class Memos {
  readonly phases = new Memo<Phases>();
  readonly hideable = new Memo<Hideable>();
  readonly hidden = new Memo<ReadonlySet<number>>();
  readonly heads = new Memo<number[]>();
  readonly branchHeads = new Memo<BranchHeads>();
  readonly globalTags = new Memo<TagValues>();
  readonly allTags = new Memo<TagValues>();
  readonly tagList = new Memo<Tag[]>();
  readonly bookmarks = new Memo<NamedNodes>();
  readonly localTags = new Memo<NamedNodes>();
}

/** The history as hg shows it: with phases and names, and some revisions hidden. Read on demand. */
export class View {
  readonly #memos: Memos;
  #phases: Phases | undefined;
  #hideableRevs: Hideable | undefined;
  #hidden: ReadonlySet<number> | undefined;
  #localTags: NamedNodes | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    previous?: View,
  ) {
    this.#memos = previous ? previous.#memos : new Memos();
  }

  get phases(): Phases {
    if (this.#phases) return this.#phases;
    const path = this.files.inStore("phaseroots");
    const roots = this.files.text(path);
    this.#phases = this.#memos.phases.get(
      [this.snapshot, roots],
      () => new Phases(this.snapshot, roots, path),
    );
    return this.#phases;
  }

  get #hideable(): Hideable {
    if (this.#hideableRevs) return this.#hideableRevs;
    const { snapshot, files, phases } = this;
    const path = join(files.layout.storePath, "obsstore");
    const stats = files.stat(path);
    this.#hideableRevs = this.#memos.hideable.get([phases, stats?.size, stats?.mtimeMs], () =>
      findHideable(snapshot, phases, files, path),
    );
    return this.#hideableRevs;
  }

  get hidden(): ReadonlySet<number> {
    if (this.#hidden) return this.#hidden;
    const { snapshot } = this;
    const hideable = this.#hideable.all;
    const pinned = hideable.length > 0 ? this.#pinned() : undefined;
    this.#hidden = pinned
      ? this.#memos.hidden.get([hideable, pinned.join()], () =>
          findHidden(snapshot, hideable, pinned),
        )
      : NONE;
    return this.#hidden;
  }

  get tip(): number {
    let rev = this.snapshot.length - 1;
    while (this.hidden.has(rev)) rev--;
    return rev;
  }

  get branchHeads(): BranchHeads {
    const { snapshot, hidden, files, phases } = this;
    const { obsolete } = this.#hideable;
    const own = this.#memos.branchHeads.last?.ifReusable;
    return this.#memos.branchHeads.get([snapshot, hidden], () => {
      // To hg an obsolete revision is no head, even while something keeps it visible.
      const skipped = new Set([...hidden, ...obsolete]);
      function* earlier() {
        if (own) yield own;
        yield* cachedBranchHeads(files, skipped, phases);
      }
      return new BranchHeads(snapshot, skipped, earlier(), skipped.size === hidden.size);
    });
  }

  /** A list of names would silently lack those of the revision that is cut short. */
  assertWhole(): void {
    const { entries, indexPath } = this.snapshot;
    const hasWriter = () =>
      ["lock", "journal"].some((name) => this.files.stat(join(this.files.layout.storePath, name)));
    if (entries.isCutShort && !hasWriter())
      throw damaged(indexPath(), "its last entry is cut short");
  }

  get localTags(): NamedNodes {
    this.#localTags ??= this.#readNames(this.#memos.localTags, this.files.inDotHg("localtags"));
    return this.#localTags;
  }

  /** Read afresh each time. */
  readBookmarks(): NamedNodes {
    return this.#readNames(this.#memos.bookmarks, bookmarksPath(this.files));
  }

  tagRev(name: string): number | undefined {
    const node = this.#tags.get(name)?.node;
    const rev = node?.length === NULL_NODE.length ? this.snapshot.revOf(node) : undefined;
    return rev === undefined || rev < 0 || this.hidden.has(rev) ? undefined : rev;
  }

  branches(): Branch[] {
    return listBranches(this.branchHeads.all(), new Set(this.heads));
  }

  tags(): Tag[] {
    if (this.localTags.damage) throw this.localTags.damage;
    const tags = this.#memos.tagList.get([this.#tags, this.hidden], () => {
      const named = [...this.#tags].filter(([name]) => name !== "tip");
      const found = named.flatMap(([name, { node, local }]) => {
        const rev = this.tagRev(name);
        return rev === undefined ? [] : [{ name, rev, node, local }];
      });
      found.push({
        name: "tip",
        rev: this.tip,
        node: this.snapshot.entries.hex(this.tip),
        local: false,
      });
      return found.sort((a, b) => b.rev - a.rev || byName(b, a));
    });
    return tags.map((tag) => ({ ...tag }));
  }

  bookmarks(): Bookmark[] {
    const { nodes, damage } = this.readBookmarks();
    if (damage) throw damage;
    const active = nodes.size > 0 ? readName(this.files, "bookmarks.current") : undefined;
    const known = [...nodes].flatMap(([name, node]) => {
      const rev = this.snapshot.revOf(node);
      return rev === undefined ? [] : [{ name, rev, node, active: name === active }];
    });
    return known.sort(byName);
  }

  workingState(): WorkingState {
    const isAnyActive = readName(this.files, "bookmarks.current") !== "";
    const active = isAnyActive ? this.bookmarks().find(({ active }) => active) : undefined;
    return readWorkingState(this.files, this.snapshot, active?.name ?? null);
  }

  get heads(): number[] {
    const { snapshot, hidden } = this;
    return this.#memos.heads.get([snapshot, hidden], () => visibleHeads(snapshot, hidden));
  }

  get #tags(): TagValues {
    const { snapshot, localTags } = this;
    const heads = this.heads;
    const global = this.#memos.globalTags.get([heads], () =>
      readGlobalTags(snapshot, heads, this.files),
    );
    return this.#memos.allTags.get([global, localTags], () => {
      const isKnown = (name: string) =>
        snapshot.revOf(localTags.nodes.get(name) as string) !== undefined;
      return withTags(
        global,
        localTags.lines.filter(({ name }) => isKnown(name)),
        true,
      );
    });
  }

  #pinned(): string[] {
    const [bookmarks, merge] = [this.readBookmarks(), readMergeState(this.files)];
    const sides = merge.unresolved.length > 0 ? merge.sides : [];
    return [
      ...readParents(this.files),
      ...bookmarks.nodes.values(),
      ...this.localTags.nodes.values(),
      ...sides,
    ];
  }

  #readNames(memo: Memo<NamedNodes>, path: string): NamedNodes {
    const text = this.files.text(path);
    return memo.get([text, path], () => {
      const file = parseNameFile(text, path);
      return { ...file, nodes: new Map(file.lines.map(({ name, node }) => [name, node])) };
    });
  }
}
