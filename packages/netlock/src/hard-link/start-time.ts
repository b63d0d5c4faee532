/** Core records when the holder started, which tells it from a later process with its PID. */
import { processFacts } from "@hgkit/lock";
import type { Sexp } from "./sexp.ts";

/** Core's own allowance. */
const SLACK_MS = 1000;

/** As Core works it out, and writes it: `(2019-03-01 10:00:00.000000Z)`. */
export function ownStartTime(): string | undefined {
  const startedAtMs = processFacts(process.pid)?.startedAtMs();
  if (!startedAtMs) return undefined;
  return `(${new Date(startedAtMs).toISOString().replace("T", " ").replace("Z", "000Z")})`;
}

export function parseStartTime(value: Sexp | undefined): number | undefined {
  return (Array.isArray(value) && Date.parse(value.join("T"))) || undefined;
}

/** Whether the process that has `pid` now is surely a later one than that which was recorded. */
export function isReused(pid: number, recordedMs: number | undefined): boolean {
  const laterByMs = (processFacts(pid)?.startedAtMs() ?? Number.NaN) - (recordedMs ?? Number.NaN);
  // Setting the clock moves the same process's start by whole seconds, so that proves nothing.
  return laterByMs >= SLACK_MS && laterByMs % 1000 !== 0;
}
