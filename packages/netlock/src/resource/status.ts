import {
  blockingGuard,
  judge,
  type LockStatus,
  printable,
  siteOf,
  statLock,
  thisProcess,
} from "../../../lock/src/index.ts";
import type { LockFile } from "./folder.ts";

/** One lock on one resource. */
export interface ResourceStatus extends LockStatus {
  /** The resource's name, in lower case. */
  readonly resource: string;
  /** `Host` is exclusive; the others are shared. */
  readonly type: "Host" | "Generic" | "File";
  readonly sessionId: string | null;
  readonly caller: string | null;
  readonly description: string | null;
  /** The file's own `LockedAt`, taken to be in this machine's time zone. */
  readonly lockedAt: Date | null;
}

export function statusOf({ folder, path, type, sessionId, record }: LockFile): ResourceStatus {
  const { holder, caller, description, lockedAt, problem } = record;
  const modified = statLock(folder.fs, path)?.mtimeMs;
  const sighting = {
    path,
    holder,
    createdAtMs: modified ? Number(modified) : null,
    guard: blockingGuard(siteOf(path, folder)),
    note: [caller, description].filter(Boolean).join(": "),
  };
  const remedy = `move ${path} to the History folder`;
  const status = judge(sighting, thisProcess(), remedy);
  const details = {
    resource: folder.resource,
    type,
    sessionId: sessionId ?? record.sessionId,
    caller,
    description,
    lockedAt,
  };
  if (holder.pid !== null || status.reason === "empty") return { ...status, ...details };
  if (problem)
    return { ...status, ...details, summary: printable(`unknown (garbled): ${path}: ${problem}`) };
  // ResourceLocker's own files are sound, but name no process.
  const since = lockedAt ? ` since ${lockedAt.toISOString()}` : "";
  const summary = printable(`unknown (other-host): held by "${sighting.note}"${since}`);
  return {
    ...status,
    ...details,
    reason: "other-host",
    summary,
    advice: printable(`if it has ended, ${remedy}`),
  };
}
