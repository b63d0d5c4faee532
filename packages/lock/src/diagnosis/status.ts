import { LockError } from "../files/errors.ts";
import type { Holder } from "../protocol/holder.ts";
import type { Commands, Step } from "./advice.ts";
import { wordAdvice } from "./advice.ts";

/**
 * The state of a lock. It is `free` if there is none, `held` if its holder is alive, and `stale` if
 * its holder is dead, so that the next writer breaks it. It is `suspect` if the holder looks gone
 * but its PID exists, so that hg won't break it. It is `unknown` if the holder can't be judged from
 * here.
 */
export type LockState = "free" | "held" | "stale" | "suspect" | "unknown";

/** Why a lock is `suspect` (`zombie` or `pid-reused`) or `unknown` (any other reason). */
export type LockReason =
  "zombie" | "pid-reused" | "other-host" | "other-namespace" | "old-style" | "empty" | "garbled";

/** What a look at a lock found. */
export interface LockStatus {
  readonly path: string;
  readonly state: LockState;
  readonly reason: LockReason | null;
  readonly holder: Holder | null;
  /** When the lock was made, by its file's clock, in milliseconds since 1970. */
  readonly createdAtMs: number | null;
  readonly ageMs: number | null;
  /** The user of the process that now has the holder's PID, where that can be read. */
  readonly user: string | null;
  /** That process's command name, without arguments. */
  readonly command: string | null;
  /** What a witness says of the holder, if the lock has one. */
  readonly proof: string | null;
  /**
   * The `.break` lock, when it keeps this lock from being broken, or was left beside a free one.
   */
  readonly guard: LockStatus | null;
  /** Whether a writer would be held up. */
  readonly blocking: boolean;
  /** All this in a line that is safe to print. */
  readonly summary: string;
  /** The next step, when there is one. */
  readonly advice: string | null;
  /** @internal The same, as data. */
  readonly steps: readonly Step[];
}

export type Findings = Omit<LockStatus, "summary" | "advice" | "steps">;

/** Someone else had the lock for as long as we could wait. */
export class LockHeldError extends LockError {
  readonly code = "LOCK_HELD";
  /** Who has the lock; null when that can't be told. */
  readonly holder: Holder | null;
  /** Why the lock couldn't be had, and what to do next. */
  readonly status: LockStatus;
  readonly #failure: string;
  #notes = "";

  constructor(failure: string, status: LockStatus) {
    super(sentence(failure, status, status.advice), status.path);
    this.holder = status.holder;
    this.status = status;
    this.#failure = failure;
  }

  /** @internal Adds to the end of the message. */
  addNote(note: string): void {
    this.#notes += note;
    this.message += note;
  }

  /** @internal The message, for a reader who takes the steps in another way. */
  messageFor(commands: Commands): string {
    const advice = wordAdvice(this.status.steps, commands);
    return sentence(this.#failure, this.status, advice) + this.#notes;
  }
}

function sentence(failure: string, { summary }: LockStatus, advice: string | null): string {
  return `${failure}: ${summary}${advice === null ? "" : `; ${advice}`}`;
}
