import { basename, dirname } from "node:path";
import { clearTimeout, setTimeout } from "../system/clock.ts";
import type { FolderWatcher, LockFileSystem } from "../system/file-system.ts";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What may free a lock by changing. A path that ends in a separator is all of that folder. */
export interface Watched {
  readonly fs: LockFileSystem;
  readonly path: string;
}

// One listener a signal, however many waiters share it: Node warns at ten, and slows down after.
const waitersBySignal = new WeakMap<AbortSignal, Set<Waiter>>();

function wakeAll(this: AbortSignal): void {
  for (const waiter of waitersBySignal.get(this) ?? []) waiter.wake();
}

class Waiter {
  #resume: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #wokenEarly = false;

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      this.#resume = resolve;
      if (this.#wokenEarly) this.wake();
      else this.#timer = setTimeout(() => this.wake(), Math.max(1, Math.min(ms, LONGEST_TIMER_MS)));
    });
  }

  wake(): void {
    clearTimeout(this.#timer);
    this.#wokenEarly = this.#resume === undefined;
    this.#resume?.();
    this.#resume = undefined;
  }
}

/**
 * This thread's tasks that wait for one lock, in arrival order. Only the first looks at the lock,
 * so a hand-over costs the same however many wait. The queue excludes nobody: the lock does.
 */
export class Queue {
  first: Waiter | undefined;
  readonly #behind = new Set<Waiter>();
  #watchers: FolderWatcher[] | undefined;

  join(signal: AbortSignal | undefined): Waiter {
    const waiter = new Waiter();
    if (this.first) this.#behind.add(waiter);
    else this.first = waiter;
    if (signal) {
      waitersBySignal.set(signal, (waitersBySignal.get(signal) ?? new Set()).add(waiter));
      signal.addEventListener("abort", wakeAll);
    }
    return waiter;
  }

  leave(waiter: Waiter, signal: AbortSignal | undefined): void {
    const sharers = signal && waitersBySignal.get(signal);
    if (sharers?.delete(waiter) && sharers.size === 0)
      signal?.removeEventListener("abort", wakeAll);
    if (this.first !== waiter) return void this.#behind.delete(waiter);
    this.first = this.#behind.size > 0 ? this.#behind.values().next().value : undefined;
    if (this.first) {
      this.#behind.delete(this.first);
      this.first.wake();
    } else if (this.#watchers) {
      for (const watcher of this.#watchers) watcher.close();
      this.#watchers = undefined;
    }
  }

  wake(): void {
    this.first?.wake();
  }

  /** Watches until the queue is empty. Polling covers for a watch that can't be had, or fails. */
  watch(watched: readonly Watched[]): void {
    if (this.#watchers) return;
    this.#watchers = watched.flatMap(({ fs, path }) => {
      // A dangling symlink can't be watched, so its folder is.
      const name = basename(`${path}*`).slice(0, -1);
      try {
        const watcher = fs.watch?.(dirname(`${path}*`), { persistent: false }, (_, changed) => {
          if (!changed || changed.startsWith(name)) this.wake();
        });
        watcher?.on("error", () => {});
        return watcher ?? [];
      } catch {
        return [];
      }
    });
    // The lock may have gone between the last attempt and now.
    if (this.#watchers.length > 0) this.wake();
  }
}
