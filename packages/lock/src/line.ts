import type { FolderWatcher } from "./file-system.ts";
import type { Waiter } from "./waiter.ts";
import { type WatchTarget, watchAll } from "./watch.ts";

/**
 * The tasks of this thread that wait for one lock, in arrival order. Only the first looks at the
 * lock, so a hand-over costs the same however many wait. The line excludes nobody: the lock does.
 */
export class Line {
  first: Waiter | undefined;
  #last: Waiter | undefined;
  #watchers: FolderWatcher[] | undefined;

  join(waiter: Waiter): void {
    waiter.ahead = this.#last;
    if (this.#last) this.#last.behind = waiter;
    else this.first = waiter;
    this.#last = waiter;
  }

  leave({ ahead, behind }: Waiter): void {
    if (behind) behind.ahead = ahead;
    else this.#last = ahead;
    if (ahead) {
      ahead.behind = behind;
      return;
    }
    this.first = behind;
    if (behind) behind.wake();
    else this.#stopWatching();
  }

  wake(): void {
    this.first?.wake();
  }

  /** Watches until the line is empty. */
  watch(targets: () => readonly WatchTarget[]): void {
    if (this.#watchers) return;
    this.#watchers = watchAll(targets(), () => this.wake());
    // The lock may have gone between the last attempt and now.
    if (this.#watchers.length > 0) this.wake();
  }

  #stopWatching(): void {
    const watchers = this.#watchers;
    this.#watchers = undefined;
    if (watchers) for (const watcher of watchers) watcher.close();
  }
}
