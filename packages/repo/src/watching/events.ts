import { scheduler } from "node:timers/promises";
import { now, watchFolder } from "@hgkit/system";
import type { StateFiles } from "../disk/state-files.ts";

const QUIET_MS = 150;
/** A program that runs hg without a break must not put a report off for ever. */
const LONGEST_SETTLING_MS = 1500;

/** File system events from a repository's folders. */
export class Events {
  areSent = false;
  #watchers: { close(): void }[] = [];
  #count = 0;
  #settledCount = 0;
  #sleep: AbortController | undefined;

  constructor(readonly signal: AbortSignal | undefined) {
    signal?.addEventListener("abort", this.#note);
  }

  /**
   * A watcher stays with the folder that it began on, so a new clone in its place needs new ones.
   */
  listenTo({ fs, layout, isLocal }: StateFiles): void {
    const folders = new Set([layout.dotHgPath, layout.sourcePath, layout.storePath]);
    const old = this.#watchers;
    this.#watchers = [...folders].flatMap((folder) => watchFolder(fs, folder, this.#note) ?? []);
    for (const watcher of old) watcher.close();
    this.areSent = isLocal && this.#watchers.length === folders.size;
  }

  /** Waits for events and the quiet after them, or for `pollMs`. False once aborted. */
  async settle(pollMs: number): Promise<boolean> {
    if (this.#count === this.#settledCount && !this.signal?.aborted) {
      this.#sleep = new AbortController();
      const whenWoken = () => {};
      await scheduler.wait(pollMs, { signal: this.#sleep.signal }).catch(whenWoken);
    }
    const deadline = now() + LONGEST_SETTLING_MS;
    while (this.#count !== this.#settledCount && now() < deadline && !this.signal?.aborted) {
      this.#settledCount = this.#count;
      await scheduler.wait(QUIET_MS);
    }
    return !this.signal?.aborted;
  }

  close(): void {
    this.signal?.removeEventListener("abort", this.#note);
    for (const watcher of this.#watchers) watcher.close();
  }

  readonly #note = () => {
    this.#count++;
    this.#sleep?.abort();
  };
}
