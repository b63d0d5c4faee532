/** Core records when the holder started, which tells it from a later process with its PID. */
import { bootedAtMs, processFacts } from "@hgkit/system";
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
  if (!facts) return false;
  // `lock run` names its command, whose zombie stays for good if it was orphaned to a careless init.
  if (facts.zombie && !willNodeCollect(facts.parent)) return true;
  return (recordedMs ?? Infinity) < bootedAtMs() - SLACK_MS;
}

/**
 * A program learns of its child's end before it gets that child's lock. PID 1 is also the parent of
 * orphans, which Node never reaps.
 */
function willNodeCollect(parent: number): boolean {
  return parent === process.pid && parent !== 1;
}
