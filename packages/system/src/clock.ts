/** Real time. A program's tests may fake `Date`, `performance`, `hrtime` and the timers. */
import { performance } from "node:perf_hooks";
import { scheduler, setTimeout } from "node:timers/promises";

// Fake timers installed before we were loaded may shadow `wait`. The prototype has the real one.
const { wait = scheduler.wait } = Object.getPrototypeOf(scheduler) as Partial<typeof scheduler>;
// This one has no such copy. The common fakes of it go by other names.
const realTimeout = setTimeout.name === "setTimeout" ? setTimeout : undefined;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const startedAt = Number(process.hrtime.bigint()) / 1e6 - process.uptime() * 1000;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Monotonic milliseconds, which all processes of a machine count alike. */
export function now(): number {
  return startedAt + process.uptime() * 1000;
}

export function sleepSync(ms: number): void {
  Atomics.wait(neverSignalled, 0, 0, ms);
}

/** Lets the event loop turn once, which no microtask does. */
export function nextTurn(): Promise<void> {
  return scheduler.yield();
}

/** Calls back after `ms`, unless the function that it gives is called first. */
export function after(ms: number, callback: () => void, keepsAlive = false): () => void {
  const timer = new AbortController();
  const options = { signal: timer.signal, ref: keepsAlive };
  const delay = Math.max(1, Math.min(ms, LONGEST_TIMER_MS));
  const timing =
    keepsAlive || !realTimeout || waitHeedsRef()
      ? wait.call(scheduler, delay, options)
      : realTimeout(delay, undefined, options);
  const whenCancelled = () => {};
  timing.then(callback, whenCancelled);
  return () => timer.abort(null);
}

let heedsRef: boolean | undefined;

/** In Node 20.5, `wait` always keeps the process alive. */
function waitHeedsRef(): boolean {
  if (heedsRef !== undefined) return heedsRef;
  heedsRef = false;
  const probe = {
    signal: undefined,
    get ref() {
      heedsRef = true;
      return false;
    },
  };
  void wait.call(scheduler, 1, probe);
  return heedsRef;
}

/** Keeps the process alive meanwhile. */
export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => after(ms, resolve, true));
}

let timeOrigin: number | undefined;

/** When this process started, by the clock as it was then. */
export function startOfProcess(): number {
  timeOrigin ??= performance.timeOrigin;
  return timeOrigin;
}

/**
 * Whether a file's time is from before this process, by the clock as it was then and as it is now.
 */
export function isBeforeThisProcess(fileMs: number): boolean {
  const startedAtMs = Math.min(startOfProcess(), Date.now() - process.uptime() * 1000);
  // Some disks keep only whole seconds, or every other.
  return fileMs + (fileMs % 1000 === 0 ? 2000 : 20) < startedAtMs;
}
