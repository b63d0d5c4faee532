import { readFileSync, readlinkSync } from "node:fs";

/** The command names by which hgkit's own helper processes are told from others. */
export const WATCHDOG_TITLE = "hgkit-watchdog";
export const HELPER_TITLE = "hgkit-helper";

export interface ProcessInfo {
  readonly command: string;
  readonly user: string;
  /** Ended, but its parent hasn't collected it, so it still answers signal 0. */
  readonly zombie: boolean;
  readonly startedAtMs: number;
}

// Fixed by Linux's interface, whatever rate the kernel really ticks at.
const MS_PER_TICK = 10;

/** What Linux's `/proc` says of a process; null where it can't be read. */
export function processInfo(pid: number): ProcessInfo | null {
  const stat = processStat(pid);
  if (stat === null) return null;
  try {
    const uid = /^Uid:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? "?";
    const uptimeMs = Number.parseFloat(readFileSync("/proc/uptime", "utf8")) * 1000;
    return {
      command: stat.command,
      user: userName(uid),
      zombie: stat.zombie,
      startedAtMs: Date.now() - uptimeMs + stat.startTicks * MS_PER_TICK,
    };
  } catch {
    return null;
  }
}

interface ProcessStat {
  readonly command: string;
  readonly zombie: boolean;
  readonly parent: number;
  /** Whether keys such as Ctrl-C on its terminal signal it. */
  readonly inForeground: boolean;
  readonly startTicks: number;
}

export function processStat(pid: number): ProcessStat | null {
  let stat: string;
  try {
    // A /proc mounted for another PID namespace describes other processes.
    if (readlinkSync("/proc/self") !== String(process.pid)) return null;
    stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  } catch {
    return null;
  }
  // The command may itself contain spaces and brackets.
  const commandEnd = stat.lastIndexOf(")");
  const fields = stat.slice(commandEnd + 2).split(" ");
  const [state, parent, group, , , terminalGroup] = fields;
  const [threads, , startTicks] = fields.slice(17);
  return {
    command: stat.slice(stat.indexOf("(") + 1, commandEnd),
    // A main thread that has left while others work shows as Z too.
    zombie: state === "Z" && Number(threads) <= 1,
    parent: Number(parent),
    inForeground: group === terminalGroup,
    startTicks: Number(startTicks),
  };
}

function userName(uid: string): string {
  try {
    const accounts = readFileSync("/etc/passwd", "utf8").split("\n");
    return accounts.map((line) => line.split(":")).find((fields) => fields[2] === uid)?.[0] ?? uid;
  } catch {
    return uid;
  }
}
