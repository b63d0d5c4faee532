import { spawnSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { hasInEnvironment, processFacts, sendSignal, visibleProcesses } from "@hgkit/system";

interface LiveProcess {
  readonly pid: number;
  readonly parent: number;
}

/**
 * A set of processes: the roots, their descendants, and any that has `marker` in its environment.
 * The marker finds descendants whose parent has died.
 */
export class ProcessTree {
  readonly #members: Set<number>;
  readonly #marker: string;

  constructor(roots: number[], marker: string) {
    this.#members = new Set(roots.filter((pid) => pid > 1));
    this.#marker = marker;
  }

  /** Kills them all, after SIGTERM and up to `graceMs` if there is any. Returns when none runs. */
  async end(graceMs: number): Promise<void> {
    if (graceMs > 0) {
      this.#findMore();
      for (const pid of this.#members) sendSignal(pid, "SIGTERM");
      await this.#waitForExit(graceMs);
    }
    // Stopped first: a stopped process starts no more, and its children still show as its own.
    let unstopped = [...this.#members];
    do {
      for (const pid of unstopped) sendSignal(pid, "SIGSTOP");
      unstopped = this.#findMore();
    } while (unstopped.length > 0);
    for (const pid of this.#members) sendSignal(pid, "SIGKILL");
    // One that we may not signal is waited for.
    await this.#waitForExit(Infinity);
  }

  #findMore(): number[] {
    const members = this.#members;
    const found = liveProcesses()
      .filter(
        ({ pid, parent }) =>
          !members.has(pid) && (members.has(parent) || hasInEnvironment(pid, this.#marker)),
      )
      .map(({ pid }) => pid);
    for (const pid of found) members.add(pid);
    return found;
  }

  async #waitForExit(timeoutMs: number): Promise<void> {
    const deadline = performance.now() + timeoutMs;
    for (let pauseMs = 2; performance.now() < deadline; pauseMs = Math.min(pauseMs * 2, 500)) {
      const live = new Set(liveProcesses().map(({ pid }) => pid));
      for (const pid of this.#members) if (!live.has(pid)) this.#members.delete(pid);
      if (this.#members.size === 0) return;
      await setTimeout(pauseMs);
    }
  }
}

function liveProcesses(): LiveProcess[] {
  if (!processFacts(process.pid)) return listedByPs();
  return visibleProcesses().flatMap((pid) => {
    const stat = processFacts(pid);
    // An FTP lock's helper process is spared, because it has a lock to remove once its holder is
    // gone.
    return stat && !stat.zombie && stat.command !== "hgkit-helper"
      ? [{ pid, parent: stat.parent }]
      : [];
  });
}

function listedByPs(): LiveProcess[] {
  // On Linux `ps` would read the same missing or foreign /proc.
  if (process.platform === "linux") return [];
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "stat="]);
  const rows = String(stdout).matchAll(/^\s*(\d+)\s+(\d+)\s+[^Z\s]/gm);
  return Array.from(rows, ([, pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}
