import { LockFile, type LockStatus, thisProcess } from "@hgkit/lock";
import { processFacts } from "@hgkit/system";

/** Why a guard that the lender waits for may never go by itself, and what to do about it. */
export function doubtAbout(guard: LockStatus): string | undefined {
  const { path, state, holder, proof, summary } = guard;
  if (state === "stale") return summary;
  if (isPidReused(guard))
    return `a later process seems to have its holder's PID, ${holder?.pid}; if the holder has ended, break ${path} by force`;
  // In another container, a guard that has only our own lease behind it may be a dead holder's.
  const isOutOfSight = holder && !thisProcess().isLocal(holder) && /etcd/.test(proof ?? "");
  const isInDoubt = state === "unknown" || state === "suspect" || isOutOfSight;
  return isInDoubt ? `${summary}; if that has ended, break ${path} by force` : undefined;
}

/** A lock's status allows seconds for other machines' clocks. On a local disk, a tick is enough. */
function isPidReused({ path, holder, createdAtMs }: LockStatus): boolean {
  const facts = holder && thisProcess().isLocal(holder) && processFacts(holder.pid);
  if (!facts || createdAtMs === null || !LockFile.at(path).disk.isLocal) return false;
  // Some disks keep only whole seconds, or every other.
  return Date.now() - facts.ageMs() > createdAtMs + (createdAtMs % 1000 === 0 ? 2000 : 20);
}
