import { errorCode, nextTurn, sleepSync, trail } from "@hgkit/system";
import type { LockStatus } from "../diagnosis/status.ts";
import { Deadline, type Outcome, type WaitOptions } from "./deadline.ts";
import type { Watched } from "./queue.ts";
import type { SharedState } from "./shared-state.ts";

const UNDECIDED_POLL_MS = 20;

/** What a kind of lock supplies to be waited for. */
export interface Waitable<Won> {
  readonly path: string;
  readonly state: SharedState;
  readonly watched?: readonly Watched[];
  /** Undefined if the lock is busy. No further attempt follows the last. */
  attempt(isLast: boolean): Won | undefined | Promise<Won | undefined>;
  /**
   * Whether the latest attempt has asked a witness, whose answer will wake the queue. The wait goes
   * on briefly for that answer, even past its deadline.
   */
  readonly isUndecided?: boolean;
  /** Why it is busy. */
  inspect(): LockStatus;
  /** The pause after so many attempts, when no event comes. */
  pollMs?(attempts: number): number | undefined;
}

/** Attempts until one succeeds, taking turns with this thread's other tasks. */
export async function wait<Won extends Outcome>(
  kind: Waitable<Won>,
  options: WaitOptions,
): Promise<Won> {
  const { queue, pause } = kind.state;
  const deadline = new Deadline(kind.path, options);
  const waiter = queue.join(options.signal);
  try {
    for (let attempts = 1; ; attempts++) {
      const isLast = deadline.isUp();
      if (isLast && queue.first !== waiter) {
        // A last attempt comes out of turn, so those ahead get theirs first.
        queue.wake();
        await nextTurn();
      }
      if (isLast || queue.first === waiter) {
        const outcome = kind.attempt(isLast);
        const won = outcome && "then" in outcome ? await outcome : outcome;
        traceAttempt(kind, won);
        if (won) return deadline.succeed(won);
        if (isLast) deadline.failUnless(kind.isUndecided, () => kind.inspect());
        queue.watch(kind.watched ?? []);
      }
      // Polls are for what sends no event: a holder's death, or another machine.
      const pollMs = kind.pollMs?.(attempts) ?? backOff(attempts + 4, attempts < 8 ? 250 : 900);
      const turnMs = queue.first === waiter ? pause.remainingMs || jitter(pollMs) : Infinity;
      const sleepMs = Math.min(turnMs, spareMs(kind, deadline));
      const behind = queue.first === waiter ? "" : ", behind another task of this thread";
      trail("wait", kind.path, () => `up to ${Math.max(0, Math.round(sleepMs))} ms${behind}`);
      await queue.sleep(waiter, sleepMs);
    }
  } catch (error) {
    trail("attempt", kind.path, () => `given up: ${errorCode(error) ?? (error as Error)?.name}`);
    throw error;
  } finally {
    queue.leave(waiter);
  }
}

/** The same, blocking the thread. It joins no queue, since no other task can run meanwhile. */
export function waitSync<Won extends Outcome>(
  kind: Waitable<Won>,
  options: WaitOptions,
  whileBlocked: (block: () => Won) => Won,
): Won {
  const deadline = new Deadline(kind.path, options);
  const attempt = () => {
    const isLast = deadline.isUp();
    const won = kind.attempt(isLast) as Won | undefined;
    traceAttempt(kind, won);
    if (!won && isLast) deadline.failUnless(kind.isUndecided, () => kind.inspect());
    return won && deadline.succeed(won);
  };
  const keepTrying = () => {
    for (let attempts = 1; ; attempts++) {
      // A blocked thread gets no events, so it looks often, and less so as the wait grows.
      const pollMs = Math.min(Math.max(10, deadline.waitedMs / 8), 500);
      const sleepMs = Math.min(jitter(backOff(attempts, pollMs)), spareMs(kind, deadline));
      trail("wait", kind.path, () => `${Math.max(0, Math.round(sleepMs))} ms, blocking`);
      sleepSync(sleepMs);
      const won = attempt();
      if (won) return won;
    }
  };
  return attempt() ?? whileBlocked(keepTrying);
}

function traceAttempt(kind: Waitable<unknown>, won: unknown): void {
  trail(
    "attempt",
    kind.path,
    won ? "succeeded" : kind.isUndecided ? "undecided: a witness has yet to answer" : "busy",
  );
}

/** A wait isn't reported while it is undecided, since there is nothing to say yet. */
function spareMs(kind: Waitable<unknown>, deadline: Deadline): number {
  return kind.isUndecided ? UNDECIDED_POLL_MS : deadline.spareMs(() => kind.inspect());
}

/** Doubles from a millisecond up to `longestMs`. */
function backOff(attempts: number, longestMs: number): number {
  return Math.min(2 ** (attempts - 1), longestMs);
}

/** Spreads a delay by a quarter either way, so that waiters don't poll in step. */
function jitter(ms: number): number {
  return ms * (0.75 + Math.random() / 2);
}
