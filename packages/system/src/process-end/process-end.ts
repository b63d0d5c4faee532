/**
 * Runs clean-up tasks, such as releasing this thread's locks, however the process ends, if it can
 * still run JavaScript. While there is no task, nothing listens.
 */

import { nextTurn } from "../clock.ts";
import { quietly } from "../errors.ts";
import { trail } from "../trail.ts";
import { ExitListener } from "./exit.ts";
import { isHgkits } from "./mark.ts";
import { SignalListener } from "./signals.ts";
import { followWrites, waitForWrites } from "./writes.ts";

export interface ExitTask {
  /** The file or folder that it removes, if any. */
  readonly path?: string;
  /** Whether to listen for fatal signals for its sake. If we listen at all, every task runs. */
  readonly wantsSignals: boolean;
  /** The paths whose tasks must not run, since another process still needs them. */
  pathsToKeep?(): string[];
  run(): void;
}

const tasks: ExitTask[] = [];
const exit = new ExitListener(runTasks);
const wantsSignals = () => tasks.some((task) => task.wantsSignals);
export const signals = new SignalListener(wantsSignals, runTasks, reviewSoon);
const overtaken = new WeakSet<object>();
let isReviewDue = false;

/** Runs the task as the process ends, unless the function that it gives is called first. */
export function atProcessEnd(task: ExitTask): () => void {
  tasks.push(task);
  if (!exit.isListening) {
    exit.start();
    process.on("newListener", keepOurPlace);
    followWrites(true);
  }
  reviewSoon();
  return () => cancel(task);
}

function cancel(task: ExitTask): void {
  const place = tasks.lastIndexOf(task);
  if (place < 0) return;
  if (place === tasks.length - 1) tasks.pop();
  else tasks.splice(place, 1);
  void signals.stopIfUnwanted();
  reviewSoon();
}

/** Reviews the listeners once the running code has ended, however many locks it takes. */
function reviewSoon(): void {
  if (isReviewDue) return;
  isReviewDue = true;
  // A tick that a microtask asks for comes after all microtasks, and before any event.
  void Promise.resolve().then(() => process.nextTick(review));
  // A test's fake timers may never give that tick.
  void nextTurn().then(review);
}

function review(): void {
  if (!isReviewDue) return;
  isReviewDue = false;
  signals.update();
  if (tasks.length > 0) {
    exit.start();
  } else {
    exit.stop();
    process.off("newListener", keepOurPlace);
    followWrites(false);
  }
}

/** Our signal listeners must stay the first of their kind, and our exit listener the last. */
function keepOurPlace(event: string | symbol, listener: object): void {
  if (!/^(exit|SIG\w+)$/.test(String(event)) || isHgkits(listener)) return;
  if (!overtaken.has(listener)) reviewSoon();
  // We move behind each exit listener only once, since its library may also want to be last.
  if (event === "exit") overtaken.add(listener);
}

function runTasks(): void {
  if (tasks.length === 0) return;
  // A stale lock can be broken, but a write after the release could corrupt the repository.
  if (!waitForWrites()) {
    for (const { path } of tasks)
      if (path) trail("release", path, "left in place: a write may be under way");
    return;
  }
  const kept = new Set(tasks.flatMap((task) => task.pathsToKeep?.() ?? []));
  // Newest first: wlock goes after the store lock.
  for (const task of tasks.toReversed()) {
    if (task.path && kept.has(task.path))
      trail("release", task.path, "left in place for a borrower");
    else quietly(() => task.run());
  }
}
