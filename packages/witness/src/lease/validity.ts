/** How long our lease is known to last. The helper thread extends it, and the holder reads it. */

import { existsSync, readFileSync } from "node:fs";
import { uptime } from "node:os";
import { ignore, replaceAtomically } from "@hgkit/system";

/** Marks a lease as lost. Once set, it is never replaced. */
const LOST = -1n;
/** What a borrower then reads. Both borrowers in `loan` look for it. */
const LEASE_LOST = "lost 0";
/**
 * Reading the machine's uptime costs as much as taking a lock. So a hurried call reads it only if
 * the wall clock has jumped by this much, as it does after a suspend.
 */
const JUMP_MS = 100;
const MAX_FAILURE_BYTES = 1024;

let suspendedMs = 0;
let wallOffsetMs = -Infinity;

/** Milliseconds that all threads count alike, and that go on while the machine is suspended. */
export function leaseClock(isHurried = false): number {
  const awakeMs = process.uptime() * 1000;
  const offsetMs = Date.now() - awakeMs;
  // Only on Linux does the process's uptime leave out a suspend.
  if (process.platform === "linux" && !(isHurried && Math.abs(offsetMs - wallOffsetMs) < JUMP_MS)) {
    wallOffsetMs = offsetMs;
    suspendedMs = Math.max(suspendedMs, uptime() * 1000 - process.uptime() * 1000);
  }
  return awakeMs + suspendedMs;
}

/** Whether the time that `Validity.publishTo` wrote is still to come. */
export function isPublishedAsSure(file: string): boolean {
  try {
    const [clock, until] = readFileSync(file, "latin1").split(" ");
    return (clock === "uptime" ? uptime() : Date.now() / 1000) < Number(until);
  } catch (error) {
    ignore(error);
    return false;
  }
}

export class Validity {
  readonly #until: BigInt64Array;

  readonly #failure: Buffer;

  constructor(readonly buffer = new SharedArrayBuffer(8 + MAX_FAILURE_BYTES)) {
    this.#until = new BigInt64Array(buffer, 0, 1);
    this.#failure = Buffer.from(buffer, 8);
  }

  /** Why the latest renewal failed. It is shared too, since a message could come after the loss. */
  get lastFailure(): string {
    return this.#failure.toString().replace(/\0.*/s, "");
  }

  set lastFailure(why: string) {
    this.#failure.fill(0).write(why);
  }

  get remainingMs(): number {
    return Number(Atomics.load(this.#until, 0)) - leaseClock();
  }

  extendTo(time: number): void {
    const seen = Atomics.load(this.#until, 0);
    if (seen !== LOST) Atomics.compareExchange(this.#until, 0, seen, BigInt(Math.floor(time)));
    Atomics.notify(this.#until, 0);
  }

  /**
   * Writes when the lease's validity ends, in seconds, for another process to read. It goes by the
   * machine's uptime, which nobody can set, or by the wall clock where there is no `/proc`.
   */
  publishTo(file: string): void {
    const [clock, time] = existsSync("/proc/uptime")
      ? ["uptime", uptime()]
      : ["wall", Date.now() / 1000];
    const isLost = Atomics.load(this.#until, 0) === LOST;
    replaceAtomically(file, isLost ? LEASE_LOST : `${clock} ${time + this.remainingMs / 1000}`);
  }

  lose(): void {
    Atomics.store(this.#until, 0, LOST);
    Atomics.notify(this.#until, 0);
  }

  /** Past its time, and not yet lost. */
  isInDoubt(): boolean {
    const seen = Atomics.load(this.#until, 0);
    return seen !== LOST && leaseClock(true) >= seen;
  }

  /**
   * If the time has passed, we may only have been paused, and the lease may well be alive. The
   * helper thread is asking etcd, so this blocks for its answer. An ended lease never comes back,
   * so one that is alive has been so all along.
   */
  isLost(patienceMs: number): boolean {
    for (;;) {
      const seen = Atomics.load(this.#until, 0);
      if (seen === LOST || leaseClock(true) < seen) return seen === LOST;
      if (Atomics.wait(this.#until, 0, seen, patienceMs) === "timed-out") this.lose();
    }
  }
}
