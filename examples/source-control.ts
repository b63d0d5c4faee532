// The model behind an editor's source-control view. Nothing here waits for hg by blocking.
import { lstat, readFile, readlink } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import {
  type Changeset,
  type Conflict,
  type FileStatus,
  HgFailedError,
  type HgOptions,
  type ReadContext,
  Repository,
  type WorkingState,
} from "hgkit";

/** While hg sits in an editor or a merge tool, the view shows the files as they stand. */
const MAX_WAIT_MS = 200;
/** A build changes files all the time. */
const GATHER_MS = 200;

export interface View {
  readonly statusBar: string;
  readonly changes: readonly FileStatus[];
  /** Those that are still unresolved. */
  readonly conflicts: readonly Conflict[];
  /** Whether another writer is at work, so that the view may be about to change. */
  readonly isBusy: boolean;
}

export type Dialogs = Pick<HgOptions, "onProgress" | "onPrompt" | "signal"> & {
  onWait?: () => void;
};

export class SourceControl implements AsyncDisposable {
  readonly repo: Repository;
  #wake = () => {};

  /** `program` is the user's setting for hg's path. */
  constructor(folder: string, program?: string) {
    this.repo = Repository.open(folder, { commandServer: true, program });
  }

  async refresh(): Promise<View> {
    const look = ({ settled }: ReadContext) => {
      const state = this.repo.workingState();
      return { statusBar: this.#statusBar(state), isBusy: !settled, unresolved: state.unresolved };
    };
    const [{ unresolved, ...bar }, changes] = await Promise.all([
      this.repo.read(look, { maxWaitMs: MAX_WAIT_MS }),
      this.repo.status(),
    ]);
    const conflicts = unresolved.length > 0 ? await this.repo.conflicts() : [];
    return { ...bar, changes, conflicts: conflicts.filter(({ resolved }) => !resolved) };
  }

  /** The view now, and again after each change. Those that come during one refresh share the next. */
  async *views(signal: AbortSignal): AsyncGenerator<View> {
    const done = new AbortController();
    const watching = this.#watch(AbortSignal.any([signal, done.signal]));
    watching.catch(() => {}); // Its error is thrown below.
    try {
      while (!signal.aborted) {
        const woken = new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
        yield await this.refresh();
        await Promise.race([watching, woken]);
        await setTimeout(GATHER_MS);
      }
    } finally {
      done.abort();
    }
  }

  /** Call this when a file is saved, since hg's own files don't change then. */
  filesChanged(): void {
    this.#wake();
  }

  /** A side that doesn't exist is empty. */
  async diff({ path, status, source }: FileStatus): Promise<{ before: Buffer; after: Buffer }> {
    const isGone = status === "removed" || status === "missing";
    const [before, after] = await Promise.all([
      this.committed(source ?? path),
      isGone ? Buffer.alloc(0) : onDisk(join(this.repo.root, path)),
    ]);
    return { before, after };
  }

  /** Empty if the revision lacks the file. Its status doesn't tell that, as during a merge. */
  async committed(path: string, rev = "."): Promise<Buffer> {
    try {
      return await this.repo.cat(path, { rev, decode: true });
    } catch (error) {
      if (error instanceof HgFailedError && error.reason === "no-such-file") return Buffer.alloc(0);
      throw error;
    }
  }

  /** The changeset of each line of the file on disk, or null for a line that isn't committed. */
  async blame(path: string): Promise<(Changeset | null)[]> {
    const lines = await this.repo.annotate(path);
    const nodes = [...new Set(lines.flatMap(({ node }) => node ?? []))];
    const read = () => new Map(nodes.map((node) => [node, this.repo.changelog.changeset(node)]));
    const changesets = await this.repo.read(read, { maxWaitMs: MAX_WAIT_MS });
    return lines.map(({ node }) => changesets.get(node ?? "") ?? null);
  }

  /** Otherwise there is nothing to edit, and only a side to choose. */
  async isConflictOfText(path: string): Promise<boolean> {
    const { local, other } = await this.repo.conflictSides(path);
    if ([local, other].some((side) => !side || side.includes(0))) return false;
    return (await lstat(join(this.repo.root, path))).isFile();
  }

  /** Gives the new changeset's hash, or null if nothing had changed. */
  commit(message: string, dialogs: Dialogs = {}): Promise<string | null> {
    const { repo } = this;
    const commit = async () => {
      const options = { ...dialogs, input: message, exitCodes: [0, 1] };
      const { exitCode } = await repo.hg(["commit", "--logfile", "-"], options);
      // Under the locks, the working parent can only be our own commit.
      return exitCode === 0 ? repo.changelog.changeset(".").node : null;
    };
    return repo.withLocks(commit, { signal: dialogs.signal, onWait: dialogs.onWait });
  }

  async pull(dialogs: Dialogs): Promise<void> {
    await this.repo.hg(["pull"], dialogs);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.repo.close({ wait: true });
  }

  async #watch(signal: AbortSignal): Promise<void> {
    for await (const _ of this.repo.watch({ signal })) this.#wake();
  }

  #statusBar({ branch, activeBookmark, unfinished, unresolved }: WorkingState): string {
    const drafts = this.repo.drafts().length;
    const parts = [
      activeBookmark ?? branch,
      unfinished,
      unresolved.length > 0 && `${unresolved.length} unresolved`,
      drafts > 0 && `${drafts} draft`,
    ];
    return parts.filter(Boolean).join(", ");
  }
}

/** To hg, a symlink's contents are its target. */
async function onDisk(path: string): Promise<Buffer> {
  return (await lstat(path)).isSymbolicLink() ? readlink(path, "buffer") : readFile(path);
}
