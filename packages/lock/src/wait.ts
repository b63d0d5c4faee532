import { setImmediate } from "node:timers/promises";
import type { Line } from "./line.ts";
import { checkWaitOptions, Patience, type WaitOptions } from "./patience.ts";
import { blockInterruptibly } from "./signals.ts";
import { jitter, sleepSync } from "./sleep.ts";
import type { LockStatus } from "./status.ts";
import { Waiter } from "./waiter.ts";
import type { WatchTarget } from "./watch.ts";

/** What one kind of lock must supply to be waited for. */
export interface Contender<Won> {
  readonly path: string;
  /** One attempt; undefined if the lock is busy. */
  attempt(): Won | undefined | Promise<Won | undefined>;
  /** Why it is busy. */
  inspect(): LockStatus;
  watchTargets(): readonly WatchTarget[];
  /** The pause after so many attempts, when no event comes. */
  pollMs?(attempts: number): number;
  /** How long to hold back for the sake of others. Never makes a wait fail. */
  pauseMs?(): number;
}

export interface SyncContender<Won> extends Contender<Won> {
  attempt(): Won | undefined;
}

/** For what sends no event: every 250 ms, and less often after a few seconds. */
function asyncPollMs(attempts: number): number {
  return backOff(attempts + 2, attempts < 20 ? 250 : 750);
}

/** A blocked thread gets no events, so it looks often: every 10 ms, and less so after 2 s. */
function syncPollMs(attempts: number): number {
  return backOff(attempts, attempts < 200 ? 10 : 100);
}

/** Doubles from a millisecond up to `longestMs`. */
export function backOff(attempts: number, longestMs: number): number {
  return jitter(Math.min(2 ** (attempts - 1), longestMs));
}

/** Attempts until one succeeds, taking turns with the other tasks in `line`. */
export async function waitFor<Won>(
  contender: Contender<Won>,
  line: Line,
  options: WaitOptions,
): Promise<Won> {
  checkWaitOptions(contender.path, options);
  const patience = new Patience(options);
  const waiter = new Waiter(options.signal);
  line.join(waiter);
  try {
    for (let attempts = 1; ; attempts++) {
      const lastChance = patience.expired;
      // A last attempt comes out of turn, so those ahead get theirs first.
      if (lastChance && line.first !== waiter) await setImmediate(line.wake());
      options.signal?.throwIfAborted();
      const pauseMs = line.first === waiter ? (contender.pauseMs?.() ?? 0) : Infinity;
      if (lastChance || pauseMs === 0) {
        const outcome = contender.attempt();
        const won = outcome instanceof Promise ? await outcome : outcome;
        if (won !== undefined) return won;
        if (lastChance) throw patience.timeoutError(contender.inspect());
        line.watch(() => contender.watchTargets());
      }
      if (patience.reportDue) patience.report(contender.inspect());
      const pollMs = contender.pollMs?.(attempts) ?? asyncPollMs(attempts);
      await waiter.sleep(Math.min(pauseMs || pollMs, patience.spareMs));
    }
  } finally {
    line.leave(waiter);
    waiter.close();
  }
}

/** The same, blocking the thread. It joins no line, since nobody else here can run meanwhile. */
export function waitForSync<Won>(contender: SyncContender<Won>, options: WaitOptions): Won {
  checkWaitOptions(contender.path, options);
  options.signal?.throwIfAborted();
  const won = options.timeoutMs !== 0 && contender.pauseMs?.() ? undefined : contender.attempt();
  return won ?? keepTrying(contender, options);
}

function keepTrying<Won>(contender: SyncContender<Won>, options: WaitOptions): Won {
  const patience = new Patience(options);
  if (options.timeoutMs === 0) throw patience.timeoutError(contender.inspect());
  return blockInterruptibly(() => {
    for (let attempts = 1; ; attempts++) {
      if (patience.reportDue) patience.report(contender.inspect());
      options.signal?.throwIfAborted();
      sleepSync(Math.min(syncPollMs(attempts), patience.spareMs));
      const lastChance = patience.expired;
      const won = lastChance || !contender.pauseMs?.() ? contender.attempt() : undefined;
      if (won !== undefined) return won;
      if (lastChance) throw patience.timeoutError(contender.inspect());
    }
  });
}
