import { type ChildProcess, spawn } from "node:child_process";
import { thisProcess } from "@hgkit/lock";
import { ignore, isTrailOn, processFacts, sleepSync } from "@hgkit/system";
import { LockUncertainError } from "../errors.ts";
import HELPER_SOURCE from "./helper-main.ts?bundled";
import { fromFailure, type Reply, type Request, type Settings } from "./messages.ts";

// The helper's source is too long for a command line. So this runs the first message that is a
// string, and we send the source as that.
const BOOTSTRAP =
  'process.on("message", function boot(code) { if (typeof code === "string") { process.off("message", boot); new Function("require", code)(require); } })';
/** Linux's number for the PID namespace that is no container's. */
const HOST_NAMESPACE = "effffffc";
const EXIT_WAIT_MS = 5000;

/**
 * The holder's end of `helper-main.ts`. The password goes over their private channel alone.
 *
 * | State   | When                         | If the helper process ends            |
 * | ------- | ---------------------------- | ------------------------------------- |
 * | idle    | none of the below            | the next request starts another       |
 * | asking  | a request awaits its reply   | the outcome is uncertain              |
 * | holding | `#holding`                   | a killed one is replaced              |
 * | lost    | `lost`                       | nothing more is done                  |
 */
export class Helper {
  /** Whether the directory was found to have gone while we held it. */
  lost = false;
  onLost: (() => void) | undefined;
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
      child.send({ ...this.settings, action } satisfies Request, ignore);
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

  /**
   * The helper finishes what it is doing, removes the directory if it holds the lock, and exits.
   */
  dismiss(): void {
    if (this.#child?.connected) this.#child.disconnect();
    this.#child?.unref();
  }

  /**
   * Blocks until the helper has exited, but only in a container. There every process ends when the
   * first one does, so the helper couldn't finish the release after we exit.
   */
  waitForExit(): void {
    const pid = this.#child?.pid;
    if (!pid || thisProcess().holder.namespace === HOST_NAMESPACE) return;
    for (let waitedMs = 0; waitedMs < EXIT_WAIT_MS; waitedMs += 5) {
      if (processFacts(pid)?.zombie) return;
      if (!processFacts(process.pid) && process.pid !== 1) return;
      sleepSync(5);
    }
  }

  #replace(): void {
    const child = this.#start();
    child.send({ ...this.settings, action: "adopt" } satisfies Request, ignore);
    child.unref();
    child.channel?.unref();
  }

  #start(): ChildProcess {
    // In a session of its own, so that killing our process group spares it.
    const child = spawn(process.execPath, ["--eval", BOOTSTRAP], {
      detached: true,
      windowsHide: true,
      // In an editor extension, the program at `execPath` is the editor.
      env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" },
      stdio: ["ignore", "ignore", isTrailOn ? "inherit" : "ignore", "ipc"],
    });
    child.send(HELPER_SOURCE, ignore);
    const onEnd = () => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#answer?.(undefined);
      if (this.#holding && !this.lost && child.signalCode) this.#replace();
    };
    // Not "exit", which can overtake the last reply.
    child.on("error", onEnd).on("close", onEnd);
    child.on("message", (reply: Reply) => {
      this.lost ||= reply.lost === true;
      if (reply.lost) this.onLost?.();
      else if (reply.fromHelper) this.#answer?.(reply);
    });
    this.#child = child;
    return child;
  }
}
