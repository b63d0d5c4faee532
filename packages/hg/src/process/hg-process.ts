/** An hg process, which is started in the same way for one command and for a command server. */

import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { atExit, ignore, nextTurn, processFacts, quietly } from "@hgkit/system";
import type { Ending } from "../caller/caller.ts";
import type { Environment } from "../launch/environment.ts";
import { IS_WINDOWS } from "../launch/windows.ts";
import { WindowsStart } from "../windows/start.ts";
import type { Place, SocketPair } from "./socket-pair.ts";
import { terminateThroughScripts, untilEnded } from "./terminate.ts";

/**
 * Turns of the event loop. Each reads a pipe until it is empty, or for 2 MB, and a pipe holds far
 * less than this many turns can read.
 */
const TURNS_TO_DRAIN = 32;

export interface Launch extends Place {
  readonly command: readonly string[];
  readonly cwd: string;
  readonly env: Environment;
  /** Has the PID for as long as a command runs. */
  readonly running: Set<number>;
}

const atWork = new Set<HgProcess>();
let stopListeningForExit: (() => void) | undefined;

/**
 * Runs as this process ends. An hg whose output nobody reads would fail at its next message, and so
 * would its hooks, and it can't roll an update back. So each stream gets a reader that outlives us.
 * An hg that has had only a part of its input is ended, since it would take that for the whole.
 */
export function leaveHgToFinish(): void {
  for (const hg of atWork) if (hg.isBeingFed) hg.terminate();
  // On Windows, our extension does this.
  for (const stream of IS_WINDOWS ? [] : [...atWork].flatMap(({ outputs }) => outputs)) {
    quietly(() =>
      spawn("cat", { stdio: [stream, "ignore", "ignore"], detached: true, cwd: "/" })
        .on("error", ignore)
        .unref(),
    );
  }
  atWork.clear();
}

function listenForExit(isWanted: boolean): void {
  if (isWanted) {
    stopListeningForExit ??= atExit(leaveHgToFinish);
  } else {
    stopListeningForExit?.();
    stopListeningForExit = undefined;
  }
}

export class HgProcess {
  readonly stdin: Socket | undefined;
  /** stdout and stderr. There are none if we have run out of descriptors. */
  readonly outputs: Socket[];
  /** Rejects if it can't be started. By then we have read all that it wrote. */
  readonly ended: Promise<Ending>;
  hasExited = false;
  isBeingFed = false;
  #keepsProgramAlive = true;
  readonly #child: ChildProcess;
  readonly #onWindows: WindowsStart | undefined;
  #pid: number;
  readonly #running: Set<number>;
  /** The processes that we have signalled, besides our child. */
  readonly #behindScripts: number[] = [];

  constructor(
    launch: Launch,
    stdin: Socket | "pipe" | "ignore",
    [stdout, stderr]: readonly SocketPair[] = [],
  ) {
    const { command, cwd, env, running } = launch;
    const [program = "", ...args] = command;
    const stdio: StdioOptions = [stdin, stdout?.theirs ?? "pipe", stderr?.theirs ?? "pipe"];
    this.#onWindows = IS_WINDOWS
      ? new WindowsStart(launch, stdio, (pid) => this.#notePid(pid))
      : undefined;
    const child = this.#onWindows?.child ?? spawn(program, args, { cwd, env, stdio });
    this.#pid = child.pid ?? 0;
    this.#child = child;
    this.#running = running;
    this.stdin = (child.stdin as Socket | null)?.on("error", ignore);
    this.outputs = [stdout?.ours ?? child.stdout, stderr?.ours ?? child.stderr].filter(
      Boolean,
    ) as Socket[];
    // These are sockets, and vim would wait for its keys on one. This makes it give up, which it
    // wouldn't do on a real pipe. Bun's streams can't do it.
    for (const stream of IS_WINDOWS ? [] : this.outputs) stream.on("error", ignore).end?.();
    this.setAtWork(true);
    this.ended = this.#untilEnded();
  }

  /** One that isn't at work doesn't keep the program alive. */
  setAtWork(isAtWork: boolean): void {
    const pid = this.#pid;
    if (isAtWork && !this.hasExited) {
      atWork.add(this);
      this.#running.add(pid);
    } else {
      atWork.delete(this);
      this.#running.delete(pid);
    }
    this.#keepProgramAlive(atWork.has(this));
    listenForExit(atWork.size > 0);
  }

  #notePid(pid: number): void {
    if (this.#running.delete(this.#pid)) this.#running.add(pid);
    this.#pid = pid;
  }

  #keepProgramAlive(isWanted: boolean): void {
    // Bun counts these calls, and its stdin has neither. Deno fails them if the start failed.
    if (isWanted === this.#keepsProgramAlive || this.#child.pid === undefined) return;
    this.#keepsProgramAlive = isWanted;
    if (isWanted) for (const handle of [this.#child, ...this.outputs]) handle.ref();
    else for (const handle of [this.#child, this.stdin, ...this.outputs]) handle?.unref?.();
  }

  /** On this signal hg stops, and rolls back its open transaction. */
  terminate(): void {
    const { pid, exitCode, signalCode } = this.#child;
    if (pid === undefined || exitCode !== null || signalCode !== null) return;
    if (this.#onWindows) this.#onWindows.cancel();
    else if (processFacts(pid)) this.#behindScripts.push(...terminateThroughScripts(pid));
    else this.#child.kill("SIGTERM");
  }

  async #untilEnded(): Promise<Ending> {
    const child = this.#child;
    try {
      const ending = await new Promise<Ending>((resolve, reject) => {
        child.on("error", (error) => (child.pid === undefined ? reject(error) : ignore(error)));
        const end = (exitCode: number | null, signal: string | null) =>
          resolve({ exitCode, signal });
        // On Windows, only the end of its streams shows that we have read it all.
        child.on("exit", (...how) => this.#onWindows?.isCancelled !== false && end(...how));
        child.on("close", end);
      });
      this.hasExited = true;
      await untilEnded(this.#behindScripts);
      // A hook's background job may keep the streams open, so we read only what they hold by now.
      for (
        let turn = 0;
        turn < TURNS_TO_DRAIN && this.outputs.some((each) => each.readable);
        turn++
      ) {
        for (const stream of this.outputs) stream.resume();
        await nextTurn();
      }
      return ending;
    } finally {
      this.hasExited = true;
      this.setAtWork(false);
    }
  }
}
