import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { errorCode, ignore, quietly, succeeds } from "./errors.ts";

/** What Linux's `/proc` says of a process. */
export interface ProcessFacts {
  readonly command: string;
  /** Ended, but its parent hasn't reaped it, so it still answers signal 0. */
  readonly zombie: boolean;
  /** For a zombie: the number of the signal that killed it, or 0. */
  readonly killedBy: number;
  readonly parent: number;
  /** Whether it is on a processor, or waits for one or for a disk. */
  readonly isRunning: boolean;
  /** Whether it is paused, as by Ctrl-Z. */
  readonly isStopped: boolean;
  /** Whether keys such as Ctrl-C on its terminal signal it. */
  readonly inForeground: boolean;
  /** By this machine's wall clock, and up to a second early. */
  startedAtMs(): number;
  /** How long it has run, to within a tick. */
  ageMs(): number;
  user(): string;
}

// Fixed by Linux's interface, whatever rate the kernel really ticks at.
const MS_PER_TICK = 10;
const SIGTERM_BIT = 1n << 14n;

export function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return errorCode(error) !== "ESRCH"; // EPERM is another user's process.
  }
}

/** False if the process has gone, or is another user's. */
export function sendSignal(pid: number, signal: `SIG${string}`): boolean {
  return succeeds(() => process.kill(pid, signal));
}

export function pidNamespace(): string | null {
  if (process.platform !== "linux") return null;
  return quietly(() => statSync("/proc/self/ns/pid").ino.toString(16)) ?? null;
}

export function processFacts(pid: number): ProcessFacts | undefined {
  if (process.platform !== "linux") return undefined;
  // A /proc mounted for another PID namespace describes other processes.
  if (quietly(() => readlinkSync("/proc/self")) !== String(process.pid)) return undefined;
  // The command may itself contain spaces and brackets.
  const [, command, rest] = /\((.*)\) (.*)/s.exec(read(`/proc/${pid}/stat`)) ?? [];
  if (command === undefined || rest === undefined) return undefined;
  const fields = rest.split(" ");
  const [state, parent, group, , , terminalGroup] = fields;
  const [threads, , startTicks] = fields.slice(17);
  return {
    command,
    // A main thread that has left while others work shows as Z too.
    zombie: state === "Z" && Number(threads) <= 1,
    killedBy: Number(fields[49]) & 0x7f,
    parent: Number(parent),
    isRunning: state === "R" || state === "D",
    isStopped: state === "T",
    inForeground: group === terminalGroup,
    startedAtMs: () => bootedAtMs() + Number(startTicks) * MS_PER_TICK,
    ageMs: () => Number.parseFloat(read("/proc/uptime")) * 1000 - Number(startTicks) * MS_PER_TICK,
    user() {
      const uid = /^Uid:\s+(\d+)/m.exec(read(`/proc/${pid}/status`))?.[1] ?? "-1";
      return new RegExp(`^([^:\n]+):[^:\n]*:${uid}:`, "m").exec(read("/etc/passwd"))?.[1] ?? uid;
    },
  };
}

/** By the clock as it is now, and up to a second early. NaN without `/proc`. */
export function bootedAtMs(): number {
  return Number(/^btime (\d+)/m.exec(read("/proc/stat"))?.[1]) * 1000;
}

/** A thread has an id from the same range as PIDs, and answers signal 0 too. */
export function isThisProcess(pid: number): boolean {
  const isThread = () => quietly(() => existsSync(`/proc/self/task/${pid}`)) && processFacts(pid);
  return pid === process.pid || !!isThread();
}

/** That process, its parent, and so on, as far as they can be seen. */
export function lineageOf(pid: number): number[] {
  const lineage: number[] = [];
  for (let each = pid; each > 0; each = processFacts(each)?.parent ?? 0) lineage.push(each);
  return lineage;
}

export function startedThisProcess(pid: number): boolean {
  return lineageOf(process.ppid).includes(pid);
}

export function childrenOf(pid: number): number[] {
  const threads = quietly(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads
    .flatMap((id) => read(`/proc/${pid}/task/${id}/children`).match(/\d+/g) ?? [])
    .map(Number);
}

export function descendantsOf(pid: number): number[] {
  return childrenOf(pid).flatMap((child) => [child, ...descendantsOf(child)]);
}

/** A process's arguments and folder. Undefined without `/proc`, and for another user's process. */
export function commandOf(pid: number): { words: string[]; cwd: string } | undefined {
  const cwd = processFacts(pid) && quietly(() => readlinkSync(`/proc/${pid}/cwd`));
  return cwd ? { words: read(`/proc/${pid}/cmdline`).split("\0").slice(0, -1), cwd } : undefined;
}

export function catchesSigterm(pid: number): boolean {
  const caught = /^SigCgt:\s*(\w+)/m.exec(read(`/proc/${pid}/status`))?.[1] ?? "0";
  return (BigInt(`0x${caught}`) & SIGTERM_BIT) !== 0n;
}

/** What each of a process's descriptors leads to: a path, or a text such as `socket:[123]`. */
export function openFilesOf(pid: number): string[] {
  const fds = (processFacts(pid) && quietly(() => readdirSync(`/proc/${pid}/fd`))) ?? [];
  return fds.flatMap((fd) => quietly(() => readlinkSync(`/proc/${pid}/fd/${fd}`)) ?? []);
}

/** None without Linux's `/proc`. */
export function visibleProcesses(): number[] {
  return processFacts(process.pid) ? readdirSync("/proc").map(Number).filter(Number.isInteger) : [];
}

/** Whether that text is among the variables that a process was started with. */
export function hasInEnvironment(pid: number, text: string): boolean {
  try {
    return readFileSync(`/proc/${pid}/environ`).includes(text);
  } catch (error) {
    // Most processes are the kernel's or another user's, and would bury the trail.
    if (!/^(EACCES|ESRCH|ENOENT)$/.test(errorCode(error) ?? "")) ignore(error);
    return false;
  }
}

function read(path: string): string {
  return quietly(() => readFileSync(path, "utf8")) ?? "";
}
