/**
 * An hg command touches many files, under its locks. So a change is reported once the folders have
 * been quiet for a moment and the command has ended, by comparing what can be read with the last
 * report. A command that keeps its locks for long, as in a merge tool, is reported as it stands.
 */

import { LockError } from "@hgkit/lock";
import { ignore } from "@hgkit/system";
import { RepositoryBusyError, RepositoryError } from "../disk/errors.ts";
import { assertPresent } from "../disk/layout.ts";
import type { View } from "../history/view.ts";
import type { History } from "../reading/history.ts";
import { Events } from "./events.ts";
import {
  type Contents,
  configFingerprint,
  doNamesDiffer,
  Fingerprinter,
  type Fingerprints,
} from "./fingerprints.ts";
import { type BothLocks, LockActivity } from "./lock-activity.ts";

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
  readonly history: History;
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
      events.listenTo(watched.history.files);
      for (let pollMs = 0; await events.settle(pollMs); ) {
        events.listenTo(watched.history.files);
        const change = observer.look();
        if (Object.values(change).includes(true)) yield change;
        pollMs = events.areSent && observer.isAtRest ? SAFETY_POLL_MS : POLL_MS;
      }
    } finally {
      events.close();
    }
  })();
}

/**
 * | State   | When         | The next look                                       |
 * | ------- | ------------ | --------------------------------------------------- |
 * | at rest | `isAtRest`   | may wait for an event                               |
 * | halfway | `#halfway`   | reports the same state again as a paused command's  |
 * | failed  | `#hasFailed` | throws, if it fails too                             |
 */
class Observer {
  readonly #lockActivity = new LockActivity();
  readonly #fingerprinter = new Fingerprinter();
  #last: Partial<Fingerprints>;
  /** What the previous look saw of a command that was halfway. */
  #halfway: Contents | undefined;
  #hasFailed = false;
  isAtRest = false;

  constructor(readonly watched: Watched) {
    const read = this.#read() ?? this.#readHalfway();
    const locks = this.#lockActivity.judge(watched.locks()).fingerprint;
    this.#last = { tracked: "", ...read, locks, config: configFingerprint(watched.history.files) };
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
        const { fs, layout } = this.watched.history.files;
        assertPresent(fs, layout);
        throw error;
      }
      this.#hasFailed = true;
    }
    return changeBetween(before, this.#last);
  }

  #findNews(): Partial<Fingerprints> {
    const { watched } = this;
    const { fingerprint, isFresh, isWlockHeld } = this.#lockActivity.judge(watched.locks());
    if (isFresh) return {};
    const read = this.#read();
    if (this.#lockActivity.judge(watched.locks()).isFresh) return {};
    const rest = { config: configFingerprint(watched.history.files), locks: fingerprint };
    this.isAtRest = read !== undefined;
    if (!read) return { ...this.#halfwayIfPaused(), ...rest };
    this.#halfway = undefined;
    // A commit that waits for its message has already written down the files that it adds.
    const tracked = (isWlockHeld ? this.#last.tracked : read.tracked) ?? "";
    return { ...read, tracked, ...rest };
  }

  /** Undefined while a command is halfway. */
  #read(): Contents | undefined {
    const patience = { working: true, busyTimeoutMs: 0 };
    return unlessBusy(() => this.watched.history.fresh(this.#contentsOf, patience));
  }

  #readHalfway(): Contents | undefined {
    return unlessBusy(() => this.watched.history.asTheyStand(this.#contentsOf));
  }

  /** A command that shows the same at two looks is waiting, perhaps for a person. */
  #halfwayIfPaused(): Partial<Contents> {
    const [before, current] = [this.#halfway, this.#readHalfway()];
    this.#halfway = current;
    if (!before || !current || Object.values(changeBetween(before, current)).includes(true))
      return {};
    return { ...current, tracked: this.#last.tracked ?? "" };
  }

  readonly #contentsOf = (view: View) => this.#fingerprinter.of(view);
}

function unlessBusy<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RepositoryBusyError)) throw error;
    return ignore(error);
  }
}

function changeBetween(
  before: Partial<Fingerprints>,
  after: Partial<Fingerprints>,
): RepositoryChange {
  const differs = (part: keyof Fingerprints) => before[part] !== after[part];
  return {
    history: differs("history"),
    names: doNamesDiffer(before.names, after.names),
    workingState: differs("workingState"),
    tracked: differs("tracked"),
    config: differs("config"),
    locks: differs("locks"),
  };
}
