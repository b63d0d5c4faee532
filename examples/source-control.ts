// The model behind an editor's source-control view. Nothing here waits for hg by blocking.
import { lstat, readFile, readlink } from "node:fs/promises";
import { join } from "node:path";
import { type FileStatus, HgFailedError, type HgOptions, Repository } from "hgkit";

/** While hg sits in an editor or a merge tool, the view shows the files as they stand. */
const MAX_WAIT_MS = 200;

export interface View {
  readonly statusBar: string;
  readonly changes: readonly FileStatus[];
  /** Whether another writer is at work, so that the view may be about to change. */
  readonly isBusy: boolean;
}

export class SourceControl implements AsyncDisposable {
  readonly #repo: Repository;

  constructor(folder: string) {
    this.#repo = Repository.open(folder, { commandServer: true });
  }

  /** Call this when a file is saved too, since hg's own files don't change then. */
  async refresh(): Promise<View> {
    const [bar, changes] = await Promise.all([
      this.#repo.read(({ settled }) => ({ statusBar: this.#statusBar(), isBusy: !settled }), {
        maxWaitMs: MAX_WAIT_MS,
      }),
      this.#repo.status(),
    ]);
    return { ...bar, changes };
  }

  /** The view now, and again after each change by any hg. */
  async *views(signal: AbortSignal): AsyncGenerator<View> {
    const changes = this.#repo.watch({ signal });
    yield await this.refresh();
    for await (const _ of changes) yield await this.refresh();
  }

  /** A side that doesn't exist is empty. */
  async diff({ path, status, source }: FileStatus): Promise<{ before: Buffer; after: Buffer }> {
    const isGone = status === "removed" || status === "missing";
    const [before, after] = await Promise.all([
      this.#committed(source ?? path),
      isGone ? Buffer.alloc(0) : onDisk(join(this.#repo.root, path)),
    ]);
    return { before, after };
  }

  /** Gives the new changeset's hash, or null if nothing had changed. */
  commit(message: string): Promise<string | null> {
    const repo = this.#repo;
    // Under the locks, the working parent can only be our own commit.
    return repo.withLocks(async () => {
      const options = { input: message, exitCodes: [0, 1] };
      const { exitCode } = await repo.hg(["commit", "--logfile", "-"], options);
      const parent = await repo.hg(["log", "--rev", ".", "--template", "{node}"]);
      return exitCode === 0 ? parent.stdout : null;
    });
  }

  async pull(dialogs: Pick<HgOptions, "onProgress" | "onPrompt" | "signal">): Promise<void> {
    await this.#repo.hg(["pull"], dialogs);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#repo.close({ wait: true });
  }

  /** A file's status doesn't tell whether the parent has it, as during a merge. */
  async #committed(path: string): Promise<Buffer> {
    try {
      return await this.#repo.cat(path, { decode: true });
    } catch (error) {
      if (error instanceof HgFailedError && error.reason === "no-such-file") return Buffer.alloc(0);
      throw error;
    }
  }

  #statusBar(): string {
    const { branch, activeBookmark, unfinished, unresolved } = this.#repo.workingState();
    const drafts = this.#repo.drafts().length;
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
