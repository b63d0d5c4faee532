import { advise, freeStatus, judge, type LockStatus } from "@hgkit/lock";
import { printable } from "@hgkit/system";
import type { ResourceFile, ResourceFolder } from "./folder.ts";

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

export function statusOf({ folder, path, type, sessionId, record }: ResourceFile): ResourceStatus {
  const { holder, caller, description, lockedAt, problem, unreadable } = record;
  const note = [caller, description].filter(Boolean).join(": ");
  const remedy = `move ${path} to the History folder`;
  const status = unreadable
    ? { ...freeStatus(path), state: "unknown" as const, blocking: true }
    : judge(folder.file(path), holder, { path, remedy, note });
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
  const purpose = description ? `, for "${description}"` : "";
  const who = caller ? `"${note}"` : `a caller that gave no name${purpose}`;
  const story = unreadable
    ? `held; its file can't be read just now: ${unreadable}`
    : `held by ${who}${since}`;
  const summary = printable(`unknown (other-host): ${story}`);
  return {
    ...status,
    ...details,
    reason: "other-host",
    summary,
    ...advise({ kind: "text", text: `if it has ended, ${remedy}` }),
  };
}

/** The `.break` locks that killed holders left behind, whose own locks were then moved by hand. */
export function leftoversIn(folder: ResourceFolder): ResourceStatus[] {
  const nobody = { sessionId: null, caller: null, description: null, lockedAt: null };
  return folder
    .guardedOnly()
    .map((path) => judge(folder.file(path), null, { path }))
    .filter(({ guard }) => guard)
    .map((status) => ({ ...status, ...nobody, resource: folder.resource, type: "Generic" }));
}
