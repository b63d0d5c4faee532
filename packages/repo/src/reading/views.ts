import { join } from "node:path";
import { type Signs, signsOfWriters } from "../consistency/signs.ts";
import { type Stamp, SteadyReads } from "../consistency/steady-reads.ts";
import { RepositoryBusyError } from "../disk/errors.ts";
import { assertPresent } from "../disk/layout.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { bookmarksPath } from "../history/names/bookmarks.ts";
import { View } from "../history/view.ts";
import { NULL_NODE } from "../storage/entries.ts";
import { Loader } from "../storage/loader.ts";
import { isNarrow } from "../storage/narrow.ts";
import { checkRequirements } from "../storage/requirements.ts";
import { Snapshot } from "../storage/snapshot.ts";
import { readParents } from "../working/dirstate.ts";

export interface Reading {
  /** Whether the answer also rests on the working state, which hg changes under wlock. */
  readonly working?: boolean;
  readonly timeoutMs?: number;
}

/** Makes each `View` of one repository's history. None shows an hg command halfway. */
export class Views {
  readonly #indexPath: () => string;
  readonly #loader: Loader;
  readonly #steady: SteadyReads;
  readonly #guarded: Signs;
  #last: View | undefined;
  #stamp: Stamp | undefined;
  #isBehind = false;
  #workingParent: string | undefined;

  constructor(
    readonly files: StateFiles,
    readonly usesTopics: () => boolean,
    readonly busyTimeoutMs: number,
  ) {
    const { fs, layout } = files;
    checkRequirements(layout);
    const index = join(layout.storePath, "00changelog.i");
    this.#indexPath = () => files.pending(index, ".a") ?? index;
    this.#loader = new Loader(fs, layout, this.#indexPath);
    const marks = () => [
      files.inStore("phaseroots"),
      files.inStore("obsstore"),
      bookmarksPath(files),
    ];
    this.#steady = new SteadyReads(files, () => [
      this.#indexPath(),
      ...["dirstate", "merge/state2", "localtags", "hgrc"].map((name) => files.inDotHg(name)),
      ...marks(),
      ...(isNarrow(layout) ? [files.inStore("narrowspec")] : []),
    ]);
    this.#guarded = signsOfWriters(
      files,
      () => [index, ...marks()],
      (node) => {
        const { snapshot } = this.#make();
        const rev = snapshot.revOf(node);
        return rev === undefined
          ? undefined
          : snapshot.reading((read) => read(rev).extras.get("branch"));
      },
    );
  }

  /** The view as last read. */
  get last(): View {
    return this.#last && !this.#isBehind ? this.#last : this.fresh((view) => view);
  }

  /** Catches up, and reads from that same state. */
  fresh<T>(read: (view: View) => T, how: Reading = {}): T {
    const [view, stamp, result] = this.steadily((stamp) => {
      const isCurrent = stamp !== undefined && stamp === this.#stamp;
      const view = (isCurrent && this.#last) || this.#make();
      return [view, stamp, read(view)] as const;
    }, how);
    [this.#last, this.#stamp, this.#isBehind] = [view, stamp, false];
    return result;
  }

  /** Says whether revisions were added or taken away. */
  refresh(how?: Reading): boolean {
    if (!this.#isBehind && this.#stamp !== undefined && this.#stamp === this.#steady.stamp())
      return false;
    const before = this.#last?.snapshot;
    return this.fresh(({ snapshot }) => snapshot !== before, how);
  }

  /** Runs `read` while no command is halfway, without catching up. */
  steadily<T>(read: (stamp: Stamp | undefined) => T, { working, timeoutMs }: Reading = {}): T {
    const guarded = working ? this.#guarded.working : this.#guarded.history;
    return this.#steady.run(guarded, timeoutMs ?? this.busyTimeoutMs, read);
  }

  /** The node of `.`. If it has changed, we wait for any writer, since it may change again. */
  workingParent(): string {
    const read = () => readParents(this.files)[0];
    if (this.#workingParent !== read())
      this.#workingParent = this.steadily(read, { working: true });
    else if (this.#workingParent === NULL_NODE) assertPresent(this.files.fs, this.files.layout);
    return this.#workingParent as string;
  }

  /** The settings may have changed, and with them what the names mean. */
  forget(): void {
    this.#stamp = undefined;
  }

  /** Catches up now, or if that would mean waiting, at the next use. */
  catchUpSoon(): void {
    try {
      this.refresh({ timeoutMs: 0 });
    } catch (error) {
      if (!(error instanceof RepositoryBusyError)) throw error;
      this.#isBehind = true;
    }
  }

  #make(): View {
    const entries = this.#loader.load();
    const before = this.#last?.snapshot;
    const isSame = entries === before?.entries && entries.count === before.length;
    const snapshot = isSame ? before : new Snapshot(this.files.fs, entries, this.#indexPath);
    return new View(snapshot, this.files, this, this.#last);
  }
}
