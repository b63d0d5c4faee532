/**
 * An hg command touches many files, under its locks. So a change is reported once the folders have
 * been quiet for a moment and the locks are free, by comparing what can be read with the last report.
 */
import { scheduler } from "node:timers/promises";
import type { LockFileSystem } from "@hgkit/lock";
import { RepositoryError } from "../disk/errors.ts";

/** What has changed since the last report. */
export interface RepositoryChange {
  /** Revisions were added or stripped, or have changed phase or visibility. */
  readonly history: boolean;
  /** What `branches`, `tags` or `bookmarks` gives. */
  readonly names: boolean;
  readonly workingState: boolean;
  /** A lock has been held for 2 s, has been left behind, or is no longer either. */
  readonly locks: boolean;
}

/** Options of `Repository.watch`. */
export interface WatchOptions {
  /** Ends the loop, without an error. */
  signal?: AbortSignal;
}

/** Each part as text, which differs whenever the part does. */
export type Fingerprints = Record<Exclude<keyof RepositoryChange, "locks">, string>;

export interface Watched {
  readonly fs: LockFileSystem;
  readonly folders: readonly string[];
  readonly sendsEvents: boolean;
  read(): Fingerprints;
  locks(): { fingerprint: string; isWriting: boolean };
}

const QUIET_MS = 150;
/** A program that runs hg without a break must not put a report off for ever. */
const LONGEST_SETTLING_MS = 1500;
const LONG_HOLD_MS = 2000;
const POLL_MS = 500;
/** For a mount that takes a watch and sends no events, and for a holder's death. */
const SAFETY_POLL_MS = 2000;

const now = () => process.uptime() * 1000;

export function watch(
  watched: Watched,
  { signal }: WatchOptions,
): AsyncIterableIterator<RepositoryChange> {
  // Now, so that nothing is missed before the loop begins.
  let last = { ...watched.read(), locks: "" };
  const atStart = watched.locks();
  last.locks = atStart.fingerprint;
  let writingSince = atStart.isWriting ? now() : undefined;
  let hasFailed = false;

  function look(): typeof last {
    const { fingerprint, isWriting } = watched.locks();
    writingSince = isWriting ? (writingSince ?? now()) : undefined;
    if (writingSince !== undefined)
      return now() - writingSince < LONG_HOLD_MS ? last : { ...last, locks: fingerprint };
    try {
      const found = watched.read();
      hasFailed = false;
      return watched.locks().isWriting ? last : { ...found, locks: fingerprint };
    } catch (error) {
      // A writer may have come and gone during the read. Damage is still there next time.
      if (hasFailed || !(error instanceof RepositoryError)) throw error;
      hasFailed = true;
      return last;
    }
  }

  return (async function* () {
    const events = new Events(watched, signal);
    try {
      for (let pollMs = 0; await events.settle(pollMs); ) {
        const before = last;
        last = look();
        const differs = (part: keyof RepositoryChange) => before[part] !== last[part];
        const change = {
          history: differs("history"),
          names: differs("names"),
          workingState: differs("workingState"),
          locks: differs("locks"),
        };
        if (Object.values(change).includes(true)) yield change;
        const isQuiet = events.areSent && writingSince === undefined && !hasFailed;
        pollMs = isQuiet ? SAFETY_POLL_MS : POLL_MS;
      }
    } finally {
      events.close();
    }
  })();
}

class Events {
  areSent: boolean;
  readonly #watchers: { close(): void }[] = [];
  #count = 0;
  #settledCount = 0;
  #sleep: AbortController | undefined;

  constructor(
    { fs, folders, sendsEvents }: Watched,
    readonly signal: AbortSignal | undefined,
  ) {
    signal?.addEventListener("abort", this.#note);
    for (const folder of folders) {
      try {
        const watcher = fs.watch?.(folder, { persistent: false }, this.#note);
        watcher?.on("error", () => {});
        if (watcher) this.#watchers.push(watcher);
      } catch {
        // Polling covers for it.
      }
    }
    this.areSent = sendsEvents && this.#watchers.length === folders.length;
  }

  /** Waits for events and the quiet after them, or for `pollMs`. False once aborted. */
  async settle(pollMs: number): Promise<boolean> {
    if (this.#count === this.#settledCount && !this.signal?.aborted) {
      this.#sleep = new AbortController();
      await scheduler.wait(pollMs, { signal: this.#sleep.signal }).catch(() => {});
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
