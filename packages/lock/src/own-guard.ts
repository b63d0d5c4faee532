import { processStat, WATCHDOG_TITLE } from "./process-info.ts";
import type { Findings } from "./status.ts";

/** A breaker holds `.break` for microseconds. */
const LONGEST_BREAK_MS = 2000;

/**
 * Whether a lock's `.break` belongs with its holder, and so goes when the lock is forced.
 * `hgkit lock run` has a child hold it throughout, and a container that is killed leaves both.
 */
export function hasOwnGuard({ state, holder, guard }: Findings): boolean {
  if (!holder?.host || !guard?.holder?.pid || state === "stale") return false;
  if (guard.holder.host !== holder.host || guard.holder.namespace !== holder.namespace)
    return false;
  if (guard.state !== "held") return (guard.ageMs ?? 0) > LONGEST_BREAK_MS;
  return guard.command === WATCHDOG_TITLE && processStat(guard.holder.pid)?.parent === holder.pid;
}
