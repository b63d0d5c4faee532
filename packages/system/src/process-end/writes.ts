/**
 * Whether another thread of this process is writing: a file call in the pool, or a worker.
 *
 * Node lists its file calls, but keeps a finished one listed while the code that awaited it runs.
 * Linux's `/proc` tells the two apart. Without it, we follow the calls that begin under a lock.
 */

import { type AsyncHook, createHook } from "node:async_hooks";
import { readdirSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { now, sleepSync } from "../clock.ts";
import { quietly, succeeds } from "../errors.ts";
import { PoolRollCall } from "./thread-pool.ts";

/** How long the end of a process may be put off. */
const LONGEST_WAIT_MS = 2000;
/** `/proc` counts a thread's time in ticks of 10 ms. */
const SEVERAL_TICKS_MS = 50;
const RUNNING = "running";

const unfinished = new Set<number>();
let hook: AsyncHook | false | undefined;

/** Call as the first lock is taken, and once the last has gone. */
export function followWrites(isWanted: boolean): void {
  const hasProc = () => succeeds(thisThread);
  hook ??=
    !hasProc() &&
    createHook({
      init(id, type) {
        if (/^(FSREQ|FILEHANDLECLOSE)/.test(type)) unfinished.add(id);
      },
      before: (id) => void unfinished.delete(id),
    });
  if (hook && isWanted) hook.enable();
  else if (hook) hook.disable();
  unfinished.clear();
}

/** Blocks until no write is under way. False if one may be yet. */
export function waitForWrites(): boolean {
  const resources = quietly(() => process.getActiveResourcesInfo()) ?? [];
  const hasFileCall = resources.some((resource) => /^(FSReq|CloseReq)/.test(resource));
  const awaitsWorker = isMainThread && resources.includes("MessagePort");
  if (hook) return unfinished.size === 0 && !awaitsWorker;
  const until = now() + LONGEST_WAIT_MS;
  if (hasFileCall) {
    const rollCall = isMainThread ? quietly(() => new PoolRollCall()) : undefined;
    let hasPoolFinished = false;
    const noLongerMatters = () => {
      hasPoolFinished = quietly(() => rollCall?.hasEveryThreadAnswered()) ?? false;
      return hasPoolFinished;
    };
    if (quietly(() => untilSteady(whenInNoCall, until, noLongerMatters))) return true;
    if (!hasPoolFinished) return false;
  }
  if (awaitsWorker) return quietly(() => untilSteady(whenIdle, until)) ?? false;
  // Node doesn't list a worker that nobody listens to, so the main thread looks for writes anyway.
  // A worker doesn't look, since its own locks don't protect other threads' writes.
  return !isMainThread || (quietly(() => untilSteady(whenNotWriting, until)) ?? true);
}

/** Reads one of a thread's files in `/proc`. */
type Thread = (file: string) => string;

const thisThread = () => readFileSync("/proc/thread-self/stat", "latin1").split(" ")[0];
const stateOf = (thread: Thread) => /^State:\s+(\w)/m.exec(thread("status"))?.[1];

/**
 * Threads are read one by one, so it takes two equal readings to show a moment when all were still.
 */
function untilSteady(
  read: (thread: Thread) => string | undefined,
  until: number,
  givesUp = () => false,
): boolean {
  const self = thisThread();
  let before: string | undefined;
  while (now() < until) {
    const ids = readdirSync("/proc/self/task").filter((id) => id !== self);
    const readings = ids.map((id) =>
      read((file) => quietly(() => readFileSync(`/proc/self/task/${id}/${file}`, "latin1")) ?? ""),
    );
    const seen = readings.includes(undefined) ? undefined : readings.join();
    if (seen !== undefined && seen === before) return true;
    if ((seen === undefined || before !== undefined) && givesUp()) return false;
    before = seen;
    sleepSync(seen?.includes(RUNNING) ? SEVERAL_TICKS_MS : 1);
  }
  return false;
}

/**
 * An idle thread's counts of context switches, which change if it runs. Undefined if it is busy.
 */
function whenIdle(thread: Thread): string | undefined {
  return stateOf(thread) === "S" ? String(thread("status").match(/ctxt_switches.*/g)) : undefined;
}

/** A call on a pipe or a network disk sleeps too, but not where an idle thread of Node's does. */
function whenInNoCall(thread: Thread): string | undefined {
  return /futex|poll|^io_|^0?$/.test(thread("wchan")) ? whenIdle(thread) : undefined;
}

/**
 * A reading that stays the same while a thread only computes or sleeps: its count of writes, and
 * its time in the kernel.
 */
function whenNotWriting(thread: Thread): string | undefined {
  const state = stateOf(thread);
  const kernelTicks = thread("stat").split(") ").at(-1)?.split(" ")[12];
  const writes = /^syscw.*/m.exec(thread("io"));
  return state === "D" ? undefined : `${writes} ${kernelTicks} ${state === "R" ? RUNNING : ""}`;
}
