/**
 * One hg command can take many steps: an amend commits, strips and pulls back. Readers take no
 * lock, so they would see those steps. A read counts only if no writer was halfway, before it or
 * after it, and the main files stood still during it. Any other is tried again, until time is up.
 */
import { now, sleepSync } from "@hgkit/lock";
import {
  OutdatedError,
  RepositoryBusyError,
  RepositoryDamagedError,
  RepositoryError,
} from "../disk/errors.ts";
import { assertPresent } from "../disk/layout.ts";
import { isSettled, isUnchanged } from "../disk/stamps.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { findWriter, type Guarded, type Writer } from "./writers.ts";

const POLL_MS = 10;
/** A slow read beside a stream of commits gets a few tries, whatever they take. */
const FEWEST_READS = 3;
/**
 * If we can't tell whether a lock's holder lives, and it changes nothing for this long, it may have
 * left its lock behind.
 */
const LEFT_BEHIND_MS = 3000;
/** How long to wait for a holder that has changed only `hints`, which may mean nothing. */
const DOUBT_MS = 1000;
/** How far a file server's clock may be behind ours. */
const CLOCK_SLACK_MS = 60_000;

/** Stands for one state of the main files, those of `mainPaths`. It is compared by identity. */
export type Stamp = object;
/**
 * A read gets the same stamp for as long as the main files stay the same. It gets undefined when
 * their times can't prove that: just after a write, or on a network disk.
 */
type Read<T> = (stamp: Stamp | undefined) => T;
type Outcome<T> = { value: T } | { error: RepositoryError };

export class SteadyReads {
  /** For each lock, when we first saw the writer's latest change. */
  readonly #seen = new Map<string, { changeMs: number; atMs: number }>();
  #lastLook: ReturnType<StateFiles["stat"]>[] = [];

  constructor(
    readonly files: StateFiles,
    /**
     * A command of several steps changes one of these. First come the changelog and the dirstate.
     */
    readonly mainPaths: () => string[],
  ) {}

  run<T>(guarded: readonly Guarded[], timeoutMs: number, read: Read<T>): T {
    const deadline = now() + timeoutMs;
    let error: RepositoryError | undefined;
    for (let reads = 0; ; ) {
      const before = this.#look();
      let writer = this.#writerOf(guarded);
      if (!writer) {
        const outcome = attempt(() => read(before.isSettled ? before.stamp : undefined));
        reads++;
        error = "error" in outcome ? outcome.error : undefined;
        writer = this.#writerOf(guarded, error);
        if (!writer && this.#look().stamp === before.stamp) {
          if ("error" in outcome) throw outcome.error;
          return outcome.value;
        }
      }
      const isOver = writer
        ? writer.waitsForUs ||
          (writer.isStuck && !writer.isDoubtful) ||
          now() >= deadline ||
          this.#stillMs(writer) >= timeoutMs
        : now() >= deadline && reads >= FEWEST_READS;
      if (isOver) throw this.#busy(writer, error);
      if (writer) sleepSync(POLL_MS);
    }
  }

  /** What `run` would give a read now. */
  stamp(): Stamp | undefined {
    const { stamp, isSettled } = this.#look();
    return isSettled ? stamp : undefined;
  }

  #look(): { stamp: Stamp; isSettled: boolean } {
    const { files } = this;
    const all = this.mainPaths().map((path) => files.stat(path));
    if (!all[0] || !all[1]) assertPresent(files.fs, files.layout);
    if (!all.every((stats, at) => isUnchanged(stats, this.#lastLook[at]))) this.#lastLook = all;
    return { stamp: this.#lastLook, isSettled: files.isLocal && all.every(isSettled) };
  }

  /**
   * The writer to wait for, if any. One that waits for us, or may be gone, might never finish. It
   * is ignored then, unless the read failed in a way that it could have caused.
   */
  #writerOf(guarded: readonly Guarded[], failure?: RepositoryError): Writer | undefined {
    const error = failure && mayBeHalfDone(failure) ? failure : undefined;
    for (const each of guarded) {
      const writer = findWriter(this.files, each, error?.path);
      if (!writer) continue;
      const mayBeGone = writer.status.state === "unknown" && !error;
      const limitMs = writer.isDoubtful ? DOUBT_MS : mayBeGone ? LEFT_BEHIND_MS : Infinity;
      const isPassedOver = writer.waitsForUs && (!error || writer.isDoubtful);
      if (!isPassedOver && this.#stillMs(writer) <= limitMs) return writer;
    }
    return undefined;
  }

  /** How long the writer has changed nothing, at least. */
  #stillMs({ status: { path }, lastChangeMs }: Writer): number {
    const last = this.#seen.get(path);
    const seen = last?.changeMs === lastChangeMs ? last : { changeMs: lastChangeMs, atMs: now() };
    this.#seen.set(path, seen);
    const slackMs = this.files.isLocal ? 0 : CLOCK_SLACK_MS;
    return Math.max(now() - seen.atMs, Date.now() - lastChangeMs - slackMs);
  }

  #busy(writer: Writer | undefined, cause: RepositoryError | undefined): RepositoryBusyError {
    const { root } = this.files.layout;
    const why = writer
      ? `a command is halfway through changing it, and ${writer.status.path} is ${writer.status.summary}`
      : "it changed during every read";
    const next = (writer?.status.state === "unknown" && writer.status.advice) || "try again later";
    return new RepositoryBusyError(`${root} is busy: ${why}; ${next}`, root, cause && { cause });
  }
}

function attempt<T>(read: () => T): Outcome<T> {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof RepositoryError && !(error instanceof RepositoryBusyError))
      return { error };
    throw error;
  }
}

/** Whether a command at work could be the cause. */
export function mayBeHalfDone(error: unknown): boolean {
  if (error instanceof OutdatedError || error instanceof RepositoryDamagedError) return true;
  return error instanceof RepositoryError && error.cause instanceof RepositoryDamagedError;
}
