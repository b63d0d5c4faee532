/**
 * An hg command touches many files, under its locks. So a change is reported once the folders have
 * been quiet for a moment and the command has ended, by comparing what can be read with the last
 * report.
 */
import { LockError } from "@hgkit/lock";
import { RepositoryBusyError, RepositoryError } from "../disk/errors.ts";
import { assertPresent } from "../disk/layout.ts";
import type { StateFiles } from "../disk/state-files.ts";
import type { View } from "../history/view.ts";
import { Events } from "./events.ts";
import { configFingerprint, Fingerprinter, type Fingerprints } from "./fingerprints.ts";
import { type BothLocks, Holds } from "./holds.ts";

/** What has changed since the last report. */
export interface RepositoryChange {
  /** Revisions were added or stripped, or have changed phase or visibility. */
  readonly history: boolean;
  /** What `branches`, `tags` or `bookmarks` gives. */
  readonly names: boolean;
  /** What `workingState` gives. */
  readonly workingState: boolean;
  /**
   * Which files are added, removed or copied for the next commit, as by `hg add`, `forget` or
   * `revert`.
   */
  readonly tracked: boolean;
  /** The repository's hgrc. `reloadConfig` reads it again. */
  readonly config: boolean;
  /** A lock has been held for 2 s or was left behind, or such a lock has gone. */
  readonly locks: boolean;
}

/** Options of `Repository.watch`. */
export interface WatchOptions {
  /** Ends the loop, without an error. */
  signal?: AbortSignal;
}

/** @internal */
export interface Watched {
  files(): StateFiles;
  /** Throws `RepositoryBusyError` rather than wait. */
  read<T>(read: (view: View) => T): T;
  locks(): BothLocks;
}

const POLL_MS = 500;
/** For a mount that takes a watch and sends no events, and for a holder's death. */
const SAFETY_POLL_MS = 2000;

/** @internal */
export function watch(
  watched: Watched,
  { signal }: WatchOptions,
): AsyncIterableIterator<RepositoryChange> {
  // Now, so that nothing is missed before the loop begins.
  const observer = new Observer(watched);
  return (async function* () {
    const events = new Events(signal);
    try {
      events.listenTo(watched.files());
      for (let pollMs = 0; await events.settle(pollMs); ) {
        events.listenTo(watched.files());
        const change = observer.look();
        if (Object.values(change).includes(true)) yield change;
        pollMs = events.areSent && observer.isAtRest ? SAFETY_POLL_MS : POLL_MS;
      }
    } finally {
      events.close();
    }
  })();
}

class Observer {
  readonly #holds = new Holds();
  readonly #fingerprinter = new Fingerprinter();
  #last: Partial<Fingerprints>;
  #hasFailed = false;
  isAtRest = false;

  constructor(readonly watched: Watched) {
    const read = this.#read();
    const locks = this.#holds.judge(watched.locks()).fingerprint;
    this.#last = { tracked: "", ...read, locks, config: configFingerprint(watched.files()) };
  }

  look(): RepositoryChange {
    const before = this.#last;
    this.isAtRest = false;
    try {
      this.#last = { ...before, ...this.#findNews() };
      this.#hasFailed = false;
    } catch (error) {
      // The folder may be in the middle of being removed or restored, so one failure is ignored.
      // Real damage fails again next time.
      if (!(error instanceof RepositoryError || error instanceof LockError)) throw error;
      if (this.#hasFailed) {
        const { fs, layout } = this.watched.files();
        assertPresent(fs, layout);
        throw error;
      }
      this.#hasFailed = true;
    }
    return changeBetween(before, this.#last);
  }

  #findNews(): Partial<Fingerprints> {
    const { watched } = this;
    const { fingerprint, isFresh, isWlockHeld } = this.#holds.judge(watched.locks());
    if (isFresh) return {};
    const read = this.#read();
    if (this.#holds.judge(watched.locks()).isFresh) return {};
    this.isAtRest = read !== undefined;
    // A commit that waits for its message has already written down the files that it adds.
    const tracked = (!isWlockHeld && read ? read.tracked : this.#last.tracked) ?? "";
    return { ...read, tracked, config: configFingerprint(watched.files()), locks: fingerprint };
  }

  #read(): Omit<Fingerprints, "config" | "locks"> | undefined {
    try {
      return this.watched.read((view) => this.#fingerprinter.of(view));
    } catch (error) {
      if (error instanceof RepositoryBusyError) return undefined;
      throw error;
    }
  }
}

function changeBetween(
  before: Partial<Fingerprints>,
  after: Partial<Fingerprints>,
): RepositoryChange {
  const differs = (part: keyof Fingerprints) => before[part] !== after[part];
  // `tracked` and `config` are enumerable only when true, so that a deep comparison with just the
  // other four fields works.
  const listedIfTrue = (value: boolean) => ({ value, enumerable: value });
  const change = {
    history: differs("history"),
    names: differs("names"),
    workingState: differs("workingState"),
    locks: differs("locks"),
  };
  return Object.defineProperties(change, {
    tracked: listedIfTrue(differs("tracked")),
    config: listedIfTrue(differs("config")),
  }) as RepositoryChange;
}
