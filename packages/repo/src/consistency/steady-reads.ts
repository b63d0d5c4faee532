/**
 * The blocking reads' best effort. One hg command can take many steps: an amend commits, strips and
 * pulls back. Readers take no lock, so they would see those steps. A read counts only if no writer
 * seemed halfway, before it or after it, and the main files stood still during it. Any other is
 * tried again, until time is up.
 */

import { inspectLock, LockObserver, type WitnessOptions } from "@hgkit/lock";
import { now, quietly, sleepSync, trail } from "@hgkit/system";
import { RepositoryBusyError, RepositoryError } from "../disk/errors.ts";
import type { LayoutTracker } from "../disk/layout.ts";
import type { StateFiles } from "../disk/state-files.ts";
import type { Loader } from "../storage/loader.ts";
import { isBeingUpgraded } from "../storage/requirements.ts";
import { DELAYS } from "./delays.ts";
import { MainFiles, type Stamp } from "./main-files.ts";
import { assertNoneBeingRestored, busyError, mayBeHalfDone } from "./misfits.ts";
import { type Signs, signsOfWriters } from "./signs.ts";
import { findWriter, holdsStoreLock, type Writer } from "./writers.ts";

/** A slow read beside a stream of commits gets a few tries, whatever they take. */
const FEWEST_READS = 3;

export interface Patience {
  /** Whether the answer also rests on the working state, which hg changes under wlock. */
  readonly working?: boolean;
  /** Without it, a read that gives up takes the files as they stand. With it, that is an error. */
  readonly busyTimeoutMs?: number | undefined;
}

/** It gets the main files' stamp, if their times prove it. */
type Read<T> = (stamp: Stamp | undefined) => T;
type Outcome<T> = { value: T } | { error: RepositoryError };

let mayBlock = true;

/** Runs `read` so that no repository's read waits inside it. */
export function withoutBlocking<T>(read: () => T): T {
  const before = mayBlock;
  mayBlock = false;
  try {
    return read();
  } finally {
    mayBlock = before;
  }
}

const timeoutOf = ({ busyTimeoutMs }: Patience) =>
  mayBlock ? (busyTimeoutMs ?? DELAYS.busyTimeoutMs) : 0;

/** Waits for `hg debugupgraderepo` to put the new store in place. */
export function waitOutUpgrade(layoutTracker: LayoutTracker, patience: Patience): void {
  if (!isBeingUpgraded(layoutTracker.layout)) return;
  trail("wait", layoutTracker.layout.storePath, "blocking a read, while hg upgrades the store");
  const deadline = now() + timeoutOf(patience);
  while (isBeingUpgraded(layoutTracker.refreshForReading()) && now() < deadline)
    sleepSync(DELAYS.pollMs);
}

export class SteadyReads {
  readonly mainFiles: MainFiles;
  readonly #signs: Signs;
  /** For each lock, when we first saw the writer's latest change. */
  readonly #seen = new Map<string, { changeMs: number; atMs: number }>();
  /** The last holding of a lock that we have blocked to ask a witness about. */
  #askedAbout: string | undefined;
  #observer: LockObserver | undefined;

  constructor(
    readonly files: StateFiles,
    loader: Loader,
    readonly witness: WitnessOptions,
  ) {
    this.mainFiles = new MainFiles(files);
    this.#signs = signsOfWriters(files, loader);
  }

  run<T>(patience: Patience, read: Read<T>): T {
    const timeoutMs = timeoutOf(patience);
    const deadline = now() + timeoutMs;
    let error: RepositoryError | undefined;
    for (let reads = 0; ; ) {
      const before = this.mainFiles.look();
      let writer = this.#writerOf(patience);
      if (!writer) {
        const outcome = this.#attempt(read, before.provenStamp);
        reads++;
        error = "error" in outcome ? outcome.error : undefined;
        writer = this.#writerOf(patience, error);
        if (!writer && this.mainFiles.look().stamp === before.stamp) return unwrap(outcome);
      }
      const givesUp = writer
        ? this.#isPointless(writer, patience) ||
          now() >= deadline ||
          this.#stillMs(writer) >= timeoutMs
        : now() >= deadline && reads >= FEWEST_READS;
      if (givesUp && patience.busyTimeoutMs === undefined) return this.asTheyStand(read, writer);
      if (givesUp) throw this.#busy(writer, error);
      if (!writer) continue;
      trail("wait", writer.status.path, "blocking a read, since the holder seems halfway");
      sleepSync(DELAYS.pollMs);
    }
  }

  /** Reads whatever a writer is doing, as hg does. The files must still fit together. */
  asTheyStand<T>(read: Read<T>, writer?: Writer): T {
    for (let reads = 1; ; reads++) {
      const before = this.mainFiles.look();
      const outcome = this.#attempt(read, before.provenStamp);
      if (this.mainFiles.look().stamp !== before.stamp && reads < FEWEST_READS) continue;
      if ("error" in outcome && mayBeHalfDone(outcome.error))
        throw this.#busy(writer, outcome.error);
      return unwrap(outcome);
    }
  }

  #attempt<T>(read: Read<T>, stamp: Stamp | undefined): Outcome<T> {
    try {
      assertNoneBeingRestored(this.files);
      return { value: read(stamp) };
    } catch (error) {
      if (error instanceof RepositoryError && !(error instanceof RepositoryBusyError))
        return { error };
      throw error;
    }
  }

  #isPointless(writer: Writer, { working, busyTimeoutMs }: Patience): boolean {
    // Under our store lock the history stays as it is, whatever wlock's holder goes on to do.
    const isFinal = !working && busyTimeoutMs === undefined && holdsStoreLock(this.files);
    return (
      isFinal ||
      writer.waitsForUs ||
      writer.wantsOurLock ||
      (writer.isOwnCommand && !writer.isDoubtful)
    );
  }

  /**
   * The writer to wait for, if any. One that waits for us, or may be gone, might never finish. It
   * is ignored then, unless the read failed in a way that it could have caused.
   */
  #writerOf(patience: Patience, failure?: RepositoryError): Writer | undefined {
    const error = failure && mayBeHalfDone(failure) ? failure : undefined;
    for (const guarded of patience.working ? this.#signs.working : this.#signs.history) {
      const writer = findWriter(this.files, guarded, error?.path);
      if (!writer || (writer.waitsForUs && (!error || writer.isDoubtful))) continue;
      const stillMs = this.#stillMs(writer);
      if (writer.isDoubtful && (writer.wantsOurLock || stillMs > DELAYS.doubtMs)) continue;
      const mayBeGone =
        writer.status.state === "unknown" && !error && stillMs > DELAYS.leftBehindMs;
      if (!mayBeGone || this.#isVouchedFor(writer, timeoutOf(patience))) return writer;
    }
    return undefined;
  }

  /**
   * Whether a witness shows the writer alive. We block for the first answer, unless that may take
   * long and the caller won't wait. Later ones are fetched in the background.
   */
  #isVouchedFor({ status }: Writer, timeoutMs: number): boolean {
    const holding = `${status.path} ${status.holder} ${status.createdAtMs}`;
    const isQuick = () => !/:\/\//.test(String(this.witness.witnessFrom?.().witness));
    const look = () => {
      const blocks = mayBlock && this.#askedAbout !== holding && (timeoutMs > 0 || isQuick());
      if (blocks) this.#askedAbout = holding;
      this.#observer ??= new LockObserver(this.witness);
      return blocks ? inspectLock(status.path, this.witness) : this.#observer.look(status.path);
    };
    return quietly(look)?.state === "held";
  }

  /** How long the writer has changed nothing, at least. */
  #stillMs({ status: { path }, lastChangeMs }: Writer): number {
    const last = this.#seen.get(path);
    const seen = last?.changeMs === lastChangeMs ? last : { changeMs: lastChangeMs, atMs: now() };
    this.#seen.set(path, seen);
    const slackMs = this.files.isLocal ? 0 : DELAYS.clockSlackMs;
    return Math.max(now() - seen.atMs, Date.now() - lastChangeMs - slackMs);
  }

  #busy(writer: Writer | undefined, cause: RepositoryError | undefined): RepositoryBusyError {
    return busyError(this.files.layout.root, writer?.status, cause);
  }
}

function unwrap<T>(outcome: Outcome<T>): T {
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}
