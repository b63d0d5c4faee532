import { checkDuration } from "@hgkit/lock";
import { ignore } from "@hgkit/system";
import { mainFiles, type Stamp } from "../consistency/main-files.ts";
import { assertNoneBeingRestored } from "../consistency/misfits.ts";
import {
  type ReadContext,
  type Run,
  readSettled,
  type SettledOptions,
} from "../consistency/settled-read.ts";
import {
  type Patience,
  SteadyReads,
  waitOutUpgrade,
  withoutBlocking,
} from "../consistency/steady-reads.ts";
import { RepositoryBusyError } from "../disk/errors.ts";
import { assertPresent, type LayoutTracker } from "../disk/layout.ts";
import { capture, StateFiles } from "../disk/state-files.ts";
import type { Bookmark, Branch, Tag } from "../history/answers.ts";
import { assertWhole } from "../history/names/lookup.ts";
import type { NameFile } from "../history/names/name-file.ts";
import { View } from "../history/view.ts";
import type { Settings } from "../settings/settings.ts";

import { NULL_NODE } from "../storage/entries.ts";
import { Loader } from "../storage/loader.ts";
import { checkRequirements } from "../storage/requirements.ts";
import type { WorkingState } from "../working/answers.ts";
import { readParents } from "../working/dirstate.ts";
import { Changelog } from "./changelog.ts";

export interface HistoryOptions {
  readonly env?: Record<string, string | undefined>;
  readonly busyTimeoutMs?: number;
}

/** All that has been read since the repository got its layout. */
interface Known {
  readonly files: StateFiles;
  readonly loader: Loader;
  readonly steady: SteadyReads;
  view: View | undefined;
  /** The main files' stamp when that view was made, if their times proved it. */
  stamp: Stamp | undefined;
  /** Whether the view must catch up before its next use. */
  isBehind: boolean;
  workingParent?: string;
  /** The bookmarks' file, if it has changed since that view. */
  bookmarksText?: string | undefined;
}

/**
 * The reading half of a `Repository`, which documents its calls. It keeps the latest `View`.
 *
 * A read goes through `SteadyReads`, which may block. But while the history is pinned, all reads
 * share one view and none waits: whoever pinned it checks for writers.
 */
export class History {
  #changelog: Changelog | undefined;
  #files: StateFiles | undefined;
  #known: Known | undefined;
  #pinned: (() => View) | undefined;

  constructor(
    readonly layoutTracker: LayoutTracker,
    readonly settings: Settings,
    readonly options: HistoryOptions = {},
  ) {
    checkDuration("busyTimeoutMs", options.busyTimeoutMs, layoutTracker.layout.root);
  }

  get root(): string {
    return this.layoutTracker.layout.root;
  }

  get changelog(): Changelog {
    this.#changelog ??= new Changelog(this);
    return this.#changelog;
  }

  get files(): StateFiles {
    const { fs, layout } = this.layoutTracker;
    if (this.#files?.layout !== layout)
      this.#files = new StateFiles(fs, layout, this.options.env ?? process.env);
    return this.#files;
  }

  /** The view as last read. */
  get view(): View {
    if (this.#pinned) return this.#pinned();
    const { view, isBehind } = this.#current;
    return view && !isBehind ? view : this.caughtUp((fresh) => fresh);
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

  /** Follows the layout too, and refuses a changelog that is cut short. */
  fresh<T>(read: (view: View) => T, patience?: Patience): T {
    if (!this.#pinned) this.layoutTracker.refreshForReading();
    return this.caughtUp((view) => {
      assertWhole(view);
      return read(view);
    }, patience);
  }

  /** Catches up, and reads from that same state. */
  caughtUp<T>(read: (view: View) => T, patience?: Patience): T {
    if (this.#pinned) return read(this.#pinned());
    const known = this.#current;
    const [view, stamp, result] = this.steadily((stamp) => {
      const view = this.#viewFor(known, stamp);
      return [view, stamp, read(view)] as const;
    }, patience);
    keep(known, view, stamp);
    return result;
  }

  /** Runs `read` while no command seems halfway, without catching up. */
  steadily<T>(read: (stamp: Stamp | undefined) => T, patience?: Patience): T {
    if (this.#pinned) return read(undefined);
    const { busyTimeoutMs } = this.options;
    return this.#current.steady.run({ busyTimeoutMs, ...patience }, read);
  }

  /** Says whether revisions were added or taken away. */
  refresh(patience?: Patience): boolean {
    const { view, stamp, isBehind, steady } = this.#current;
    const isCurrent = !this.#pinned && !isBehind && stamp !== undefined;
    if (isCurrent && stamp === steady.mainFiles.look().provenStamp) return false;
    return this.caughtUp(({ snapshot }) => snapshot !== view?.snapshot, patience);
  }

  /** For when a writer has been halfway for long. It never waits. */
  asTheyStand<T>(read: (view: View) => T): T {
    const known = this.#current;
    return known.steady.asTheyStand((stamp) => read(this.#viewFor(known, stamp)));
  }

  /** Runs several reads, again if need be, so that they all see one state. */
  together<T>(read: () => T, patience: Patience): T {
    this.layoutTracker.refreshForReading();
    return this.caughtUp((view) => this.#whilePinned(() => view, read), patience);
  }

  async readSettled<T>(callback: (context: ReadContext) => T, options: SettledOptions): Promise<T> {
    let assertFound: () => unknown;
    const locate = () => {
      assertFound = capture(() => this.layoutTracker.refreshForReading());
      return this.files;
    };
    const run = (context: ReadContext) =>
      this.#observe(() => synchronous(callback(context)), assertFound);
    return await readSettled({ locate, run }, options, this.root);
  }

  /** Runs `read` once, on the files as they are, and notes what it sees of them. */
  #observe<T>(read: () => T, assertFound: () => unknown): Run<T> {
    if (this.#pinned) return { outcome: capture(read), haveFilesChanged: () => false, accept() {} };
    const { files } = this;
    const before = this.#known && { ...this.#known };
    let pinned: (() => View) | undefined;
    const pin = () => {
      pinned ??= capture(() => {
        assertFound();
        return this.#observeView();
      });
      return pinned();
    };
    const { outcome, observation } = files.observe(() => {
      // A callback may read files of its own, which hg changes along with these.
      for (const path of mainFiles(files)) files.stat(path);
      return withoutBlocking(() => this.#whilePinned(pin, read));
    });
    const haveFilesChanged = () => this.files !== files || observation.haveFilesChanged();
    // The view may be from the middle of a command. It becomes the latest only if the run counts.
    const [known, after] = [this.#known, { ...this.#known }];
    if (known && before?.files === known.files) Object.assign(known, before);
    else if (known) known.isBehind = true;
    const accept = () => {
      if (known) Object.assign(known, after);
    };
    return { outcome, haveFilesChanged, accept };
  }

  /** The node of `.` as it is now. If it has changed, we wait for any writer, since it may change again. */
  workingParent(): string {
    const known = this.#current;
    const { files } = known;
    const read = () => readParents(files)[0];
    if (this.#pinned) return read();
    if (known.workingParent !== read())
      known.workingParent = this.steadily(read, { working: true });
    else if (known.workingParent === NULL_NODE) assertPresent(files.fs, files.layout);
    return known.workingParent as string;
  }

  /** The bookmarks as they are now. If they have changed since that view, we wait for any writer. */
  currentBookmarks({ bookmarks }: View): NameFile {
    if (this.#pinned) return bookmarks.captured;
    const known = this.#current;
    if (bookmarks.readText() !== (known.bookmarksText ?? bookmarks.capturedText()))
      known.bookmarksText = this.steadily(() => bookmarks.readText());
    return bookmarks.parse(known.bookmarksText ?? bookmarks.capturedText());
  }

  /** The settings may have changed, and with them what the names mean. */
  forgetSettings(): void {
    if (this.#known) this.#known.stamp = undefined;
  }

  /**
   * Call when another may have written. It catches up now, or if that would mean waiting, at the
   * next use. A history that nobody has asked for stays unread.
   */
  catchUpSoon(): void {
    const known = this.#known;
    if (known?.files.layout !== this.layoutTracker.layout) return;
    try {
      this.refresh({ busyTimeoutMs: 0 });
    } catch (error) {
      if (!(error instanceof RepositoryBusyError)) throw error;
      ignore(error);
      known.isBehind = true;
    }
  }

  get #current(): Known {
    if (this.#known?.files.layout === this.layoutTracker.layout) return this.#known;
    waitOutUpgrade(this.layoutTracker, this.options);
    const { files, settings, layoutTracker } = this;
    checkRequirements(files.layout);
    const loader = new Loader(files);
    const witnessFrom = () => settings.witness();
    const witness = { witnessFrom, fs: layoutTracker.fs };
    this.#known = {
      files,
      loader,
      steady: new SteadyReads(files, loader, witness),
      view: undefined,
      stamp: undefined,
      isBehind: false,
    };
    return this.#known;
  }

  #viewFor(known: Known, stamp: Stamp | undefined): View {
    const isCurrent = stamp !== undefined && stamp === known.stamp;
    if (isCurrent && known.view) return known.view;
    return new View(known.loader.snapshot(), known.files, this.settings, known.view);
  }

  #observeView(): View {
    const known = this.#current;
    const { files, loader, steady } = known;
    const { provenStamp } = steady.mainFiles.look();
    assertNoneBeingRestored(files);
    const view = this.#viewFor(known, provenStamp);
    if (!provenStamp) files.alsoCheck(() => loader.snapshot() === view.snapshot);
    keep(known, view, provenStamp);
    return view;
  }

  #whilePinned<T>(pin: () => View, read: () => T): T {
    const before = this.#pinned;
    this.#pinned = pin;
    try {
      return read();
    } finally {
      this.#pinned = before;
    }
  }
}

function synchronous<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  result.catch(ignore);
  throw new TypeError("the callback of read must be synchronous, but it gave a promise");
}

function keep(known: Known, view: View, stamp: Stamp | undefined): void {
  if (view !== known.view) known.bookmarksText = undefined;
  known.view = view;
  known.stamp = stamp;
  known.isBehind = false;
}
