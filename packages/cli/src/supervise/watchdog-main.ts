/**
 * The watchdog of `hgkit lock run`. If hgkit is killed, its locks turn stale at once, while its
 * command is still at work. So this process holds their `.break` guards from before the command
 * starts, which keeps hg and everyone else from breaking them, until the command is gone.
 *
 * Its input is a line with the command's PID and start time, then `done` or `signalled`, unless hgkit dies first.
 */
import { createInterface } from "node:readline";
import { acquire, type Lock } from "@hgkit/lock";
import { Family } from "./family.ts";
import { endDescendants } from "./windows-family.ts";

const GUARD_TIMEOUT_MS = 2000;
const GRACE_MS = 5000;

const [marker = "", ...breakable] = process.argv.slice(2);
process.title = "hgkit-watchdog";

// A service manager signals every process; hgkit may be killed outright a moment later.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
process.stdout.on("error", () => {});

/** A guard that we can't get is one that no breaker can get either. */
function takeGuard(path: string): Promise<Lock | undefined> {
  return acquire(`${path}.break`, {
    timeoutMs: GUARD_TIMEOUT_MS,
    breakSuspect: true,
    releaseOnSignal: false,
  }).catch(() => undefined);
}

async function readInput(): Promise<string[]> {
  const lines: string[] = [];
  try {
    for await (const line of createInterface(process.stdin)) lines.push(line);
  } catch {
    // A broken connection means what its end means.
  }
  return lines;
}

async function endCommand(lines: string[]): Promise<void> {
  const [pid = 0, startedAtMs = 0] = (lines[0] ?? "").split(" ").map(Number);
  if (lines.includes("done")) return;
  if (process.platform === "win32") return pid ? endDescendants(pid, startedAtMs) : undefined;
  if (lines.includes("signalled")) return new Family([], marker).end(GRACE_MS);
  return new Family([pid], marker).end(0);
}

async function watch(): Promise<void> {
  const guards = await Promise.all(breakable.map(takeGuard));
  process.stdout.write(marker);
  await endCommand(await readInput());
  await Promise.allSettled(guards.map(async (guard) => guard?.release()));
  // Code that NODE_OPTIONS preloads may keep the event loop alive.
  process.exit();
}

void watch();
