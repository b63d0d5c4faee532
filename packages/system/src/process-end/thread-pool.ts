/**
 * Shows, without a turn of the event loop, that Node's pool has finished the program's file calls.
 * Nothing marks a thread as the pool's, and another may sleep in any call at all.
 *
 * So we have the pool open a path that names the thread which opens it. The pool takes its work in
 * order. Once each of its threads has done that, none is still at an earlier call.
 */

import fs from "node:fs";
import { quietly } from "../errors.ts";

const DEFAULT_SIZE = 4;
const ROLL_CALL = "/proc/thread-self/wchan";
const ANSWER = /^\/proc\/\d+\/task\/(\d+)\/wchan$/;

/** For the main thread, on Linux, as the process ends. */
export class PoolRollCall {
  readonly #size = Number.parseInt(process.env.UV_THREADPOOL_SIZE ?? "", 10) || DEFAULT_SIZE;
  readonly #answered = new Set<string>();
  /** The descriptors that the program had opened itself. */
  readonly #notOurs = new Set(answers().keys());

  /** Call again and again. */
  hasEveryThreadAnswered(): boolean {
    for (const [descriptor, thread] of answers()) {
      if (this.#notOurs.has(descriptor)) continue;
      fs.closeSync(descriptor);
      // With io_uring, the kernel opens files, in our own thread or in one of its own.
      const name = quietly(() => fs.readFileSync(`/proc/self/task/${thread}/comm`, "latin1"));
      if (name && !name.startsWith("iou-") && thread !== fs.readlinkSync("/proc/self"))
        this.#answered.add(thread);
    }
    if (this.#answered.size >= this.#size) return true;
    for (let calls = this.#answered.size; calls < this.#size; calls++) fs.open(ROLL_CALL, () => {});
    return false;
  }
}

function answers(): Map<number, string> {
  const found = new Map<number, string>();
  for (const descriptor of fs.readdirSync("/proc/self/fd")) {
    const thread = ANSWER.exec(
      quietly(() => fs.readlinkSync(`/proc/self/fd/${descriptor}`)) ?? "",
    )?.[1];
    if (thread) found.set(Number(descriptor), thread);
  }
  return found;
}
