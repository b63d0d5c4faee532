/**
 * Whether another thread of this process is writing: a file call in the pool, or a worker.
 *
 * Node lists its file calls, but keeps a finished one listed while the code that awaited it runs.
 * Linux's `/proc` tells the two apart. Without it, we follow the calls that begin under a lock.
 */
import { type AsyncHook, createHook } from "node:async_hooks";
import { readdirSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { now, sleepSync } from "./clock.ts";
import { quietly } from "./errors.ts";

/** How long the end of a process may be put off. */
const LONGEST_WAIT_MS = 2000;

const unfinished = new Set<number>();
let hook: AsyncHook | false | undefined;

/** Call as the first lock is taken, and once the last has gone. */
export function followWrites(isWanted: boolean): void {
  hook ??=
    quietly(thisThread) === undefined &&
    createHook({
      init: (id, type) => void (/^(FSREQ|FILEHANDLECLOSE)/.test(type) && unfinished.add(id)),
      before: (id) => void unfinished.delete(id),
    });
  if (hook) hook[isWanted ? "enable" : "disable"]();
  unfinished.clear();
}

/** Blocks until no write is under way. False if one may be yet. */
export function waitForWrites(): boolean {
  const resources = quietly(() => process.getActiveResourcesInfo()) ?? [];
  const hasFileCall = resources.some((resource) => /^(FSReq|CloseReq)/.test(resource));
  // A worker's locks don't cover the other threads' work.
  if (!isMainThread && !hasFileCall) return true;
  if (hook) return unfinished.size === 0 && !(isMainThread && resources.includes("MessagePort"));
  let before: string | undefined;
  for (const until = now() + LONGEST_WAIT_MS; now() < until; sleepSync(1)) {
    const seen = quietly(() => idleThreads(hasFileCall));
    // Threads are read one by one. Two equal readings show a moment when all were idle.
    if (seen !== undefined && seen === before) return true;
    before = seen;
  }
  return false;
}

const thisThread = () => readFileSync("/proc/thread-self/stat", "latin1").split(" ")[0];

/** How often each other thread has run. Undefined unless all are idle. */
function idleThreads(hasFileCall: boolean): string | undefined {
  const self = thisThread();
  const counts: string[] = [];
  for (const id of readdirSync("/proc/self/task").filter((each) => each !== self)) {
    const read = (name: string) => readFileSync(`/proc/self/task/${id}/${name}`, "latin1");
    const status = read("status");
    if (!/^State:\s+S/m.test(status)) return undefined;
    // A call on a pipe or a network disk sleeps too, but not where an idle thread does.
    if (hasFileCall && !/futex|poll|^io_|^0?$/.test(quietly(() => read("wchan")) ?? ""))
      return undefined;
    counts.push(`${id} ${status.match(/ctxt_switches.*/g)}`);
  }
  return counts.join();
}
