/** A helper thread does the asking, so that synchronous calls can wait for it too. */
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { after } from "@hgkit/lock";
import type { Answer, Request } from "./thread-main.ts";

/** `thread-main.ts` with all that it needs. The build fills this in. */
declare const WITNESS_THREAD_SOURCE: string;

/** Requests have their own timeouts. This is for a thread that has failed. */
const LONGEST_ANSWER_MS = 60_000;
const IDLE_MS = 2000;

export type Later<T> = T | Promise<T>;

export function andThen<T, U>(value: Later<T>, next: (value: T) => Later<U>): Later<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

let worker: Worker | undefined;
let users = 0;
let cancelStop: (() => void) | undefined;
const lossListeners = new Map<string, () => void>();

function use(): Worker {
  users++;
  cancelStop?.();
  if (worker) return worker;
  const started = new Worker(WITNESS_THREAD_SOURCE, { eval: true, execArgv: [], env: {} });
  started.on("message", (id: string) => lossListeners.get(id)?.());
  started.on("error", () => {});
  started.on("exit", () => {
    if (worker !== started) return;
    worker = undefined;
    for (const listener of [...lossListeners.values()]) listener();
  });
  started.unref();
  worker = started;
  return started;
}

function letGo(): void {
  if (--users > 0) return;
  cancelStop = after(IDLE_MS, () => {
    void worker?.terminate();
    worker = undefined;
  });
}

/** Calls back if the lease is lost. Gives a function that lets the thread end. */
export function whileHelperLives(lease: string, onLost: () => void): () => void {
  use();
  lossListeners.set(lease, onLost);
  return () => lossListeners.delete(lease) && letGo();
}

export function ask(request: Request, blocks: boolean): Later<Answer> {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  use().postMessage({ request, port: port2, answered }, [port2]);
  const finish = (answer: Answer | undefined) => {
    port1.close();
    letGo();
    return answer ?? { failure: "its helper thread doesn't answer" };
  };
  if (blocks) {
    Atomics.wait(answered, 0, 0, LONGEST_ANSWER_MS);
    return finish(receiveMessageOnPort(port1)?.message);
  }
  return new Promise<Answer | undefined>((resolve) => {
    // The timer keeps the process alive, if anyone waits. An open port would pass for a writer.
    const cancel = after(LONGEST_ANSWER_MS, () => resolve(undefined), request.kind !== "end");
    port1.once("message", (answer) => {
      cancel();
      resolve(answer);
    });
    port1.unref();
  }).then(finish);
}
