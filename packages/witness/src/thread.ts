/** A helper thread does the asking, so that it goes on while this thread is busy or blocked. */

import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { after, describeError, isTrailOn, now, trail } from "@hgkit/system";
import type { Answer, Request } from "./thread-main.ts";
import THREAD_SOURCE from "./thread-main.ts?bundled";

/** Requests have their own timeouts. This is for a thread that has failed. */
const LONGEST_BLOCK_MS = 10_000;
const IDLE_MS = 2000;

/** The thread counts its answers here, which wakes us if we are blocked. */
const answerCount = new Int32Array(new SharedArrayBuffer(4));
const unanswered = new Map<number, (answer: Answer) => void>();
let lastId = 0;
let helper: { thread: Worker; port: MessagePort; readyAt: number } | undefined;
let cancelStop: (() => void) | undefined;

/** Calls back once, with a failure if the thread can't start or ends. Keeps no process alive. */
export function ask(request: Request, then = traceFailure): void {
  cancelStop?.();
  unanswered.set(++lastId, then);
  try {
    helper ??= start();
    helper.port.postMessage([lastId, request]);
  } catch (error) {
    failAll(`its helper thread can't start: ${describeError(error)}`);
  }
}

function traceFailure({ failure }: Answer): void {
  if (failure) trail("ignored", "the witness", failure.why);
}

/** Takes in the answers that have come, for a caller that may not let the event loop turn. */
export function collectAnswers(): void {
  while (helper) {
    const received = receiveMessageOnPort(helper.port);
    if (!received) return;
    deliver(received.message);
  }
}

/** When the thread could first answer. While it is starting, that lies ahead. */
export function helperReadyAt(): number {
  return helper?.readyAt ?? -Infinity;
}

export function blockUntil(isDone: () => boolean): void {
  for (const until = now() + LONGEST_BLOCK_MS; now() < until; ) {
    const count = Atomics.load(answerCount, 0);
    collectAnswers();
    if (isDone()) return;
    Atomics.wait(answerCount, 0, count, until - now());
  }
}

function start(): NonNullable<typeof helper> {
  const { port1: port, port2 } = new MessageChannel();
  const thread = new Worker(THREAD_SOURCE, {
    eval: true,
    execArgv: [],
    env: isTrailOn ? { NODE_DEBUG: "hgkit" } : {},
    workerData: { port: port2, answerCount },
    transferList: [port2],
  });
  let why = "its helper thread has ended";
  thread.on("error", (error) => {
    why += `: ${describeError(error)}`;
  });
  thread.on("exit", () => {
    if (helper?.thread !== thread) return;
    helper = undefined;
    failAll(why);
  });
  thread.unref();
  port.on("message", deliver).unref();
  const started = { thread, port, readyAt: now() + LONGEST_BLOCK_MS };
  unanswered.set(0, () => {
    started.readyAt = now();
  });
  port.postMessage([0, { kind: "greet" } satisfies Request]);
  return started;
}

function deliver([id, answer]: [number, Answer]): void {
  const then = unanswered.get(id);
  unanswered.delete(id);
  if (unanswered.size === 0) cancelStop = after(IDLE_MS, stop);
  then?.(answer);
}

function stop(): void {
  if (unanswered.size > 0) return;
  void helper?.thread.terminate();
  helper = undefined;
}

function failAll(why: string): void {
  for (const id of [...unanswered.keys()]) deliver([id, { failure: { reason: "refused", why } }]);
}
