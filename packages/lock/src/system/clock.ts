/** Real time. A program's tests may fake `Date`, `performance`, `hrtime` and the timers. */
import * as timers from "node:timers";

export const { clearTimeout, setImmediate, setTimeout } = timers;

const startedAt = Number(process.hrtime.bigint()) / 1e6 - process.uptime() * 1000;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Monotonic milliseconds, which all processes of a machine count alike. */
export function now(): number {
  return startedAt + process.uptime() * 1000;
}

export function sleepSync(ms: number): void {
  Atomics.wait(neverSignalled, 0, 0, ms);
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
