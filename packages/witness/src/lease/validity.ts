/** How long our lease is known to last. The helper thread extends it, and the holder reads it. */
import { existsSync, renameSync, writeFileSync } from "node:fs";
import { uptime } from "node:os";
import { threadId } from "node:worker_threads";

/** It never changes again. */
const LOST = -1n;
/** Reading the machine's uptime costs as much as a lock, so we wait for the wall clock to jump. */
const JUMP_MS = 100;

let suspendedMs = 0;
let wallOffsetMs = -Infinity;

/** Milliseconds that all threads count alike, and that go on while the machine is suspended. */
export function leaseClock(isHurried = false): number {
  const awakeMs = process.uptime() * 1000;
  const offsetMs = Date.now() - awakeMs;
  // Elsewhere the process's uptime includes a suspend.
  if (process.platform === "linux" && !(isHurried && Math.abs(offsetMs - wallOffsetMs) < JUMP_MS)) {
    wallOffsetMs = offsetMs;
    suspendedMs = Math.max(suspendedMs, uptime() * 1000 - process.uptime() * 1000);
  }
  return awakeMs + suspendedMs;
}

export class Validity {
  readonly #until: BigInt64Array;

  constructor(readonly buffer = new SharedArrayBuffer(8)) {
    this.#until = new BigInt64Array(buffer);
  }

  get remainingMs(): number {
    return Number(Atomics.load(this.#until, 0)) - leaseClock();
  }

  extendTo(time: number): void {
    const seen = Atomics.load(this.#until, 0);
    if (seen !== LOST) Atomics.compareExchange(this.#until, 0, seen, BigInt(Math.floor(time)));
    Atomics.notify(this.#until, 0);
  }

  /** In seconds, by a clock that another process can read, and that nobody can set if there is one. */
  publishTo(file: string): void {
    const [clock, time] = existsSync("/proc/uptime")
      ? ["uptime", uptime()]
      : ["wall", Date.now() / 1000];
    writeFileSync(
      `${file}.${process.pid}-${threadId}`,
      `${clock} ${time + this.remainingMs / 1000}`,
    );
    renameSync(`${file}.${process.pid}-${threadId}`, file);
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
   * In doubt, we have been paused, and the lease may well be alive. The helper
   * thread is asking, so this blocks for its answer. A lease that is alive has never ended.
   */
  isLost(patienceMs: number): boolean {
    for (;;) {
      const seen = Atomics.load(this.#until, 0);
      if (seen === LOST || leaseClock(true) < seen) return seen === LOST;
      if (Atomics.wait(this.#until, 0, seen, patienceMs) === "timed-out") this.lose();
    }
  }
}
