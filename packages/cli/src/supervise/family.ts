import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { processStat, sleepSync } from "../../../lock/src/index.ts";

interface LiveProcess {
  readonly pid: number;
  readonly parent: number;
}

const EXIT_POLL_MS = 2;

/**
 * Kills `roots`, their descendants, and whatever has `marker` in its environment, which finds those
 * whose parent has gone. Returns when none of them is running.
 */
export function killFamily(roots: number[], marker: string): void {
  const family = new Set<number>();
  // Stopping comes first: a stopped process starts no more, and its children still show as its own.
  for (let found = roots, looks = 0; found.length > 0 || looks === 0; looks++) {
    for (const pid of found) {
      family.add(pid);
      send(pid, "SIGSTOP");
    }
    found = liveProcesses()
      .filter(({ pid, parent }) => !family.has(pid) && (family.has(parent) || carries(pid, marker)))
      .map(({ pid }) => pid);
  }
  for (const pid of family) send(pid, "SIGKILL");
  // One that we may not signal is waited for.
  for (let pauseMs = EXIT_POLL_MS; liveProcesses().some(({ pid }) => family.has(pid)); ) {
    sleepSync(pauseMs);
    pauseMs = Math.min(pauseMs * 2, 1000);
  }
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // Gone already, or another user's.
  }
}

function carries(pid: number, marker: string): boolean {
  try {
    return readFileSync(`/proc/${pid}/environ`).includes(marker);
  } catch {
    return false;
  }
}

function liveProcesses(): LiveProcess[] {
  if (processStat(process.pid) === null) return listedByPs();
  const pids = readdirSync("/proc").map(Number).filter(Number.isInteger);
  return pids.flatMap((pid) => {
    const stat = processStat(pid);
    return stat && !stat.zombie ? [{ pid, parent: stat.parent }] : [];
  });
}

function listedByPs(): LiveProcess[] {
  // On Linux `ps` would read the same missing or foreign /proc.
  if (process.platform === "linux") return [];
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "stat="]);
  const rows = String(stdout).matchAll(/^\s*(\d+)\s+(\d+)\s+[^Z\s]/gm);
  return Array.from(rows, ([, pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}
