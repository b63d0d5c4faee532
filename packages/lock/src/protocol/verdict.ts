/**
 * What may break a lock: something must prove its holder dead, and nothing may show it alive.
 * Everything else waits.
 */

import { isBeforeThisProcess, isThisProcess, processFacts, trail } from "@hgkit/system";
import type { SharedFile } from "../files/shared-file.ts";
import { type Contender, type Holder, thisProcess } from "./holder.ts";

/** What a witness knows of the holder of one very lock. */
export interface WitnessVerdict {
  /**
   * `stopping`: the holder's proof of life has ended, but the holder may not know yet. `unknown`:
   * the witness can't tell. `unasked`: there is no answer from it yet.
   */
  readonly verdict: "alive" | "stopping" | "dead" | "unknown" | "unasked";
  /** What that rests on, in words. */
  readonly proof: string | null;
}

interface Judged extends SharedFile {
  readonly self: Contender;
  witnessVerdict(): WitnessVerdict | undefined;
}

const PID_IS_GONE = "its PID is gone";

export function isStale(lock: Judged, holder: Holder): boolean {
  const evidence = evidenceOfDeath(lock, holder);
  traceVerdict(lock.path, holder, evidence);
  return evidence !== undefined;
}

/** hg's own rule alone, for a kind of lock that has no other. */
export function hasDeadHolder(path: string, holder: Holder, self: Contender): boolean {
  const isDead = self.isDead(holder);
  traceVerdict(path, holder, isDead ? PID_IS_GONE : undefined);
  return isDead;
}

function evidenceOfDeath(lock: Judged, holder: Holder): string | undefined {
  // hg's own rule. It overrides the rest, since hg would break the lock anyway.
  if (lock.self.isDead(holder)) return PID_IS_GONE;
  const verdict = lock.witnessVerdict()?.verdict ?? "unknown";
  if (verdict === "dead" && !isRunningHere(lock, holder)) return "its witness shows it dead";
  if (verdict === "unknown" && isFromEarlierLife(lock, holder))
    return "it is an earlier run of this process";
  return undefined;
}

/** Not the lock's text, since the file may be no lock at all. */
function traceVerdict(path: string, holder: Holder, evidence: string | undefined): void {
  const { pid, host } = holder;
  trail("verdict", path, () => {
    const who =
      pid !== null && host !== null && /^[\w.-]+$/.test(host)
        ? `process ${pid} on ${host}`
        : "its holder";
    if (evidence) return `stale: ${who} has ended, since ${evidence}`;
    const why = thisProcess().isLocal(holder) ? "its PID exists" : "it is out of our sight";
    return `not stale: nothing proves ${who} dead, and ${why}`;
  });
}

/** Whether the process with the holder's PID was there before the lock, and so is its maker. */
export function isRunningHere(lock: Judged, holder: Holder): boolean {
  const facts = lock.self.isLocal(holder) && processFacts(holder.pid);
  return !!facts && !facts.zombie && Date.now() - facts.ageMs() < Number(lock.stat()?.mtimeMs);
}

/**
 * Whether the lock names this process but is older than it. A restarted container often has the
 * same host, namespace and PID as its earlier run. The lock must name a namespace: without one, a
 * container that is still running can have the same text too.
 */
function isFromEarlierLife(lock: Judged, holder: Holder): boolean {
  if (holder.namespace === null || !lock.self.isLocal(holder) || !isThisProcess(holder.pid))
    return false;
  // No call can set a file's `ctime` back, as one can its `mtime`.
  const stats = lock.stat() as { ctimeMs?: number; mtimeMs: number } | undefined;
  const changedAtMs = Math.max(Number(stats?.ctimeMs), Number(stats?.mtimeMs));
  return isBeforeThisProcess(changedAtMs) && lock.disk.isLocal;
}
