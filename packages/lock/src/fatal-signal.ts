/**
 * Decides what a signal does to a process that holds locks.
 *
 * `signal-exit` doesn't fit: it ends a program whose own handler was added with `once`, and it
 * can't step aside for a synchronous wait. But programs use it, so we have to work beside it.
 */
import { releaseAll } from "./held.ts";

/** Marks our listener, for another copy of hgkit to tell it from the program's. */
export const OUR_LISTENER = Symbol.for("hgkit.signalListener");

export function programHandles(signal: NodeJS.Signals): boolean {
  const others = process.listeners(signal).filter((listener) => !(OUR_LISTENER in listener));
  return others.length > signalExitListeners();
}

/** `signal-exit` defers to other listeners as we do; unless we count it out, neither would act. */
function signalExitListeners(): number {
  const version4 = Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
  const version3 = Reflect.get(process, "__signal_exit_emitter__");
  return (version4?.count ?? 0) + (version3?.count ?? 0);
}

/**
 * With our own listener gone, lets the signal take its course. `signal-exit` may end the process or
 * decide to spare it, so the locks go only at the call that really kills.
 */
export function endBy(signal: NodeJS.Signals): void {
  const { kill } = process;
  process.kill = (pid, sent) => {
    if (pid === process.pid) releaseAll();
    return kill.call(process, pid, sent);
  };
  try {
    // Windows can't send SIGHUP.
    if (!process.emit(signal, signal))
      process.kill(process.pid, process.platform === "win32" ? "SIGINT" : signal);
  } finally {
    process.kill = kill;
  }
}
