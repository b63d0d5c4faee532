import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { LockUncertainError } from "../errors.ts";
import { fromFailure, type Reply, type Request, type Settings } from "./messages.ts";

/** The holder's end of `helper-main.ts`. The password goes over their private channel alone. */
export class Helper {
  /** Whether the directory was found to have gone while we held it. */
  lost = false;
  #holding = false;
  #child: ChildProcess | undefined;
  #answer: ((reply: Reply | undefined) => void) | undefined;

  constructor(readonly settings: Settings) {}

  async ask(action: "take" | "giveBack"): Promise<Reply> {
    const { url } = this.settings.target;
    this.#holding = false;
    const child = this.#child ?? this.#start();
    child.ref();
    child.channel?.ref();
    const reply = await new Promise<Reply | undefined>((resolve) => {
      this.#answer = resolve;
      child.send({ ...this.settings, action } satisfies Request, () => {});
    });
    // A held lock keeps no process alive.
    child.unref();
    child.channel?.unref();
    if (!reply)
      throw new LockUncertainError(
        `uncertain: the helper process for ${url} ended without answering`,
        url,
      );
    if (reply.failure) throw fromFailure(reply.failure, url);
    this.#holding = reply.taken === true;
    return reply;
  }

  /** The helper finishes what it is doing, removes the directory if that took it, and exits. */
  dismiss(): void {
    if (this.#child?.connected) this.#child.disconnect();
    this.#child?.unref();
  }

  #replace(): void {
    const child = this.#start();
    child.send({ ...this.settings, action: "adopt" } satisfies Request, () => {});
    child.unref();
    child.channel?.unref();
  }

  #start(): ChildProcess {
    // In a session of its own, so that killing our process group spares it.
    const child = fork(fileURLToPath(new URL("ftp-helper-main.js", import.meta.url)), [], {
      detached: true,
      execArgv: [],
      env: { ...process.env, NODE_OPTIONS: "" },
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    const onEnd = () => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#answer?.(undefined);
      if (this.#holding && !this.lost && child.signalCode) this.#replace();
    };
    child.on("error", onEnd).on("exit", onEnd);
    child.on("message", (reply: Reply) => {
      if (reply.lost) this.lost = true;
      else if (reply.fromHelper) this.#answer?.(reply);
    });
    this.#child = child;
    return child;
  }
}
