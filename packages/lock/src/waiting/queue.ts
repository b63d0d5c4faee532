import { basename, dirname } from "node:path";
import type { FolderWatcher } from "@hgkit/system";
import { after, nextTurn, now, onAbort, watchFolder } from "@hgkit/system";
import type { LockFileSystem } from "../files/file-system.ts";

/** A path whose change may free a lock. If it ends in a separator, the whole folder is watched. */
export interface Watched {
  readonly fs: LockFileSystem;
  readonly path: string;
}

class Waiter {
  dueAt = Infinity;
  resume: (() => void) | undefined;
  wokenEarly = false;
  stopListening: (() => void) | undefined;

  wake(): void {
    this.wokenEarly = this.resume === undefined;
    this.resume?.();
    this.resume = undefined;
    this.dueAt = Infinity;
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
  /** One for all the waiters, set for the earliest. */
  #timer: { dueAt: number; cancel(): void } | undefined;

  join(signal: AbortSignal | undefined): Waiter {
    const waiter = new Waiter();
    if (this.first) this.#behind.add(waiter);
    else this.first = waiter;
    if (signal) waiter.stopListening = onAbort(signal, () => waiter.wake());
    return waiter;
  }

  leave(waiter: Waiter): void {
    waiter.stopListening?.();
    if (this.first !== waiter) {
      this.#behind.delete(waiter);
      return;
    }
    this.first = this.#behind.size > 0 ? this.#behind.values().next().value : undefined;
    if (this.first) {
      this.#behind.delete(this.first);
      this.first.wake();
    } else if (this.#timer || this.#watchers) {
      const [watchers = [], timer] = [this.#watchers, this.#timer];
      // Put off by a turn, since closing the watchers and the timer would delay a hand-over.
      void nextTurn().then(() => {
        for (const watcher of watchers) watcher.close();
        timer?.cancel();
      });
      this.#watchers = undefined;
      this.#timer = undefined;
    }
  }

  sleep(waiter: Waiter, ms: number): Promise<void> {
    return new Promise((resolve) => {
      waiter.resume = resolve;
      waiter.dueAt = now() + ms;
      if (waiter.wokenEarly) waiter.wake();
      else this.#setTimer(waiter.dueAt);
    });
  }

  #setTimer(dueAt: number): void {
    if (this.#timer && this.#timer.dueAt <= dueAt) return;
    this.#timer?.cancel();
    const ring = () => {
      if (this.#timer !== timer) return;
      this.#timer = undefined;
      const waiters = [this.first as Waiter, ...this.#behind];
      const time = now() + 1;
      for (const waiter of waiters) if (waiter.dueAt <= time) waiter.wake();
      this.#setTimer(waiters.reduce((soonest, each) => Math.min(soonest, each.dueAt), Infinity));
    };
    const timer = { dueAt, cancel: after(dueAt - now(), ring, true) };
    this.#timer = timer;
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
      const onChange = (changed: string | null) => {
        if (!changed || changed.startsWith(name)) this.wake();
      };
      return watchFolder(fs, dirname(`${path}*`), onChange) ?? [];
    });
    // The lock may have gone between the last attempt and now.
    if (this.#watchers.length > 0) this.wake();
  }
}
