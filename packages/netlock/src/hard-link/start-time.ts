/** Core records when the holder started, which tells it from a later process with its PID. */
import { bootedAtMs, processFacts } from "@hgkit/lock";
import type { Sexp } from "./sexp.ts";

/** The boot's time is known to a second, and Core's start time to another. */
const SLACK_MS = 2000;

/** As Core works it out, and writes it: `(2019-03-01 10:00:00.000000Z)`. */
export function startTimeOf(pid: number): string | undefined {
  const startedAtMs = processFacts(pid)?.startedAtMs();
  if (!startedAtMs) return undefined;
  return `(${new Date(startedAtMs).toISOString().replace("T", " ").replace("Z", "000Z")})`;
}

export function parseStartTime(value: Sexp | undefined): number | undefined {
  return (Array.isArray(value) && Date.parse(value.join("T"))) || undefined;
}

/**
 * Whether the recorded process has ended, though its PID answers. Setting the clock moves a live
 * process's start, so a later start proves nothing, unless the recorded one lies before the boot.
 */
export function hasEnded(pid: number, recordedMs: number | undefined): boolean {
  const facts = processFacts(pid);
  return !!facts && (facts.zombie || (recordedMs ?? Infinity) < bootedAtMs() - SLACK_MS);
}
