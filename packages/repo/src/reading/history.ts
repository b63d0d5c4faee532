import { checkDuration, now, sleepSync } from "@hgkit/lock";
import type { Layout, Whereabouts } from "../disk/layout.ts";
import { StateFiles } from "../disk/state-files.ts";
import type { Bookmark, Branch, Tag } from "../history/answers.ts";
import { assertWhole } from "../history/names/lookup.ts";
import type { View } from "../history/view.ts";
import { isBeingUpgraded } from "../storage/requirements.ts";
import type { WorkingState } from "../working/answers.ts";
import { Changelog } from "./changelog.ts";
import { type Reading, Views } from "./views.ts";

const BUSY_TIMEOUT_MS = 5000;
const POLL_MS = 10;

interface HistoryOptions {
  readonly env?: Record<string, string | undefined>;
  readonly busyTimeoutMs?: number;
}

/** The reading half of a `Repository`, which documents these calls. */
export class History {
  #changelog: Changelog | undefined;
  #views: Views | undefined;

  constructor(
    readonly whereabouts: Whereabouts,
    readonly usesTopics: () => boolean,
    readonly options: HistoryOptions = {},
  ) {
    checkDuration("busyTimeoutMs", options.busyTimeoutMs, whereabouts.layout.root);
  }

  get root(): string {
    return this.whereabouts.layout.root;
  }

  get changelog(): Changelog {
    this.#changelog ??= new Changelog(() => this.views);
    return this.#changelog;
  }

  get views(): Views {
    if (this.#views?.files.layout === this.whereabouts.layout) return this.#views;
    const { env = process.env, busyTimeoutMs = BUSY_TIMEOUT_MS } = this.options;
    const { fs } = this.whereabouts;
    const layout = this.#layoutAfterUpgrade(now() + busyTimeoutMs);
    this.#views = new Views(new StateFiles(fs, layout, env), this.usesTopics, busyTimeoutMs);
    return this.#views;
  }

  branches(): Branch[] {
    return this.fresh((view) => view.branches.list());
  }

  tags(): Tag[] {
    return this.fresh((view) => view.tags.list().map((tag) => ({ ...tag })));
  }

  bookmarks(): Bookmark[] {
    return this.fresh((view) => view.bookmarks.list(), { working: true });
  }

  heads(): number[] {
    return this.fresh((view) => view.branches.openHeads());
  }

  drafts(): number[] {
    return this.fresh(({ visibility }) =>
      visibility.mutable().filter((rev) => visibility.phases.of(rev) === "draft"),
    );
  }

  workingState(): WorkingState {
    return this.fresh((view) => view.workingState(), { working: true });
  }

  /** Runs several reads, again if need be, so that they all see one state. */
  together<T>(read: () => T): T {
    const { views } = this;
    return views.steadily(() => {
      views.refresh();
      return read();
    });
  }

  fresh<T>(read: (view: View) => T, how?: Reading): T {
    this.whereabouts.refreshForReading();
    return this.views.fresh((view) => {
      assertWhole(view);
      return read(view);
    }, how);
  }

  forgetSettings(): void {
    this.#views?.forget();
  }

  /**
   * Called after taking a lock, or lending one to hg, since the history may have changed. A history
   * that nobody has asked for stays unread.
   */
  catchUpSoon(): void {
    if (this.#views?.files.layout === this.whereabouts.layout) this.#views.catchUpSoon();
  }

  /** Waits until the deadline for `hg debugupgraderepo` to put the new store in place. */
  #layoutAfterUpgrade(deadline: number): Layout {
    const { whereabouts } = this;
    if (!isBeingUpgraded(whereabouts.layout)) return whereabouts.layout;
    while (isBeingUpgraded(whereabouts.refreshForReading()) && now() < deadline) sleepSync(POLL_MS);
    return whereabouts.layout;
  }
}
