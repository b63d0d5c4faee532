import { statSync } from "node:fs";
import { hostname } from "node:os";
import { Holder } from "./holder.ts";
import { errorCode } from "./system-error.ts";
import { isOnlyThread } from "./threads.ts";

/** A process, as the protocol sees it. */
export interface Identity {
  /** What it writes into a lock. */
  readonly holder: Holder;
  readonly usesSymlinks: boolean;
  isAlive(pid: number): boolean;
  isOnlyThread(): boolean;
}

let current: Identity | undefined;

/** Fixed at first use, as in hg, so that a renamed host still recognises its own locks. */
export function thisProcess(): Identity {
  if (current) return current;
  const host = hostname();
  const namespace = pidNamespace();
  const text = `${namespace === null ? host : `${host}/${namespace}`}:${process.pid}`;
  current = {
    holder: new Holder(text, host, namespace, process.pid),
    usesSymlinks: process.platform !== "win32",
    isAlive,
    isOnlyThread,
  };
  return current;
}

/** Whether the holder's PID means something on this machine. */
export function isLocal(holder: Holder, self: Identity): holder is Holder & { pid: number } {
  const { host, namespace } = self.holder;
  return holder.pid !== null && holder.host === host && holder.namespace === namespace;
}

/** The one condition under which hg breaks a lock. */
export function isDead(holder: Holder, self: Identity): boolean {
  return isLocal(holder, self) && !self.isAlive(holder.pid);
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    // EPERM is another user's process.
    return errorCode(error) !== "ESRCH";
  }
}

function pidNamespace(): string | null {
  if (process.platform !== "linux") return null;
  try {
    return statSync("/proc/self/ns/pid").ino.toString(16);
  } catch {
    return null;
  }
}
