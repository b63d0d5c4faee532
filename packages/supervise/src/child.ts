/**
 * Starts the command, and learns how it ended.
 *
 * Node reports a death by a signal that it has no name for, such as a real-time one, as exit code
 * 0. Linux's `/proc` has the truth, until Node reaps the process. So on Linux a thread
 * starts the command, and is kept from reaping it until we have looked; see `launcher-main.ts`.
 */

import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { join } from "node:path";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { ignore, processFacts, sendSignal } from "@hgkit/system";

/** An exit code, or the number of the signal that killed. */
export type Ending = number | { readonly signal: number };

export type Launch = [program: string, args: string[], options: SpawnOptions];

export interface Child {
  /** Undefined if it couldn't be started. Then `ended` rejects. */
  readonly pid: number | undefined;
  readonly ended: Promise<Ending>;
  /** A signal that can't be delivered, to a setuid command say, is no error. */
  kill(signal: NodeJS.Signals): void;
}

/**
 * What the thread is sent. It sets `started` once it has sent the PID, and waits for `mayReap`.
 */
export interface Order {
  readonly launch: Launch;
  readonly port: MessagePort;
  readonly started: Int32Array;
  readonly mayReap: Int32Array;
}

export type Report = { ending: Ending } | { failure: { code?: string; message: string } };

export interface Launcher {
  /**
   * Where possible, `beforeReaping` is called once the command has ended and still has its PID.
   */
  start(launch: Launch, beforeReaping: () => void): Child;
}

export async function prepareLauncher(): Promise<Launcher> {
  if (!processFacts(process.pid)) return { start: startHere };
  try {
    const script = join(__dirname, "launcher.cjs");
    // V8 would reserve hundreds of megabytes for code, more than `ulimit -v` may allow.
    const resourceLimits = { codeRangeSizeMb: 4 };
    const thread = new Worker(script, { execArgv: [], env: {}, resourceLimits });
    await once(thread, "message");
    thread.unref();
    return { start: (...args) => startInThread(thread, ...args) };
  } catch (error) {
    // Threads need permission, and a working folder that still exists.
    ignore(error);
    return { start: startHere };
  }
}

export function startHere(launch: Launch): Child {
  const child = spawn(...launch);
  const ended = new Promise<Ending>((resolve, reject) => {
    child.on("error", (error) => child.pid === undefined && reject(error));
    child.on("exit", (code, name) =>
      resolve(name ? { signal: constants.signals[name] } : (code ?? 0)),
    );
  });
  return { pid: child.pid, ended, kill: (signal) => void child.kill(signal) };
}

function startInThread(thread: Worker, launch: Launch, beforeReaping: () => void): Child {
  const { port1, port2: port } = new MessageChannel();
  const flag = () => new Int32Array(new SharedArrayBuffer(4));
  const order: Order = { launch, port, started: flag(), mayReap: flag() };
  let killedBy = 0;
  let hasEnded = false;
  const look = () => {
    const facts = pid === undefined ? undefined : processFacts(pid);
    if (hasEnded || (facts && !facts.zombie)) return;
    killedBy ||= facts?.killedBy ?? 0;
    beforeReaping();
    Atomics.store(order.mayReap, 0, 1);
    Atomics.notify(order.mayReap, 0);
  };
  process.on("SIGCHLD", look);
  thread.postMessage(order, [port]);
  Atomics.wait(order.started, 0, 0);
  const pid: number | undefined = receiveMessageOnPort(port1)?.message;
  look();
  const ended = once(port1, "message").then(([report]: Report[]) => {
    hasEnded = true;
    process.off("SIGCHLD", look);
    port1.close();
    if (report && "ending" in report) return killedBy ? { signal: killedBy } : report.ending;
    throw Object.assign(new Error(), report?.failure);
  });
  return {
    pid,
    ended,
    kill: (signal) => pid && !hasEnded && sendSignal(pid, signal),
  };
}
