/**
 * A lock's text is `HOST:PID`. On Linux, HOST is the host name, `/`, and the number of the PID
 * namespace in hex, so that containers don't judge each other's PIDs.
 */

import { hostname } from "node:os";
import { isAlive, pidNamespace, printable } from "@hgkit/system";

/** Far above any `HOST:PID`; a longer text is cut here and names nobody. */
export const MAX_LOCK_BYTES = 1024;

/**
 * The holder that a lock names. Anyone may have written the lock's text, so print a holder with
 * `String(holder)`, which escapes control characters.
 */
export class Holder {
  constructor(
    /** The lock's text as found. */
    readonly text: string,
    /** The host name, if the text has one. */
    readonly host: string | null = null,
    /** The Linux PID namespace in hex, if the text has one. */
    readonly namespace: string | null = null,
    /** The process id, if the text has a valid one. */
    readonly pid: number | null = null,
  ) {
    // Signalling 0 or a negative number would address whole process groups.
    if (!(Number.isInteger(pid) && Number(pid) > 0 && Number(pid) < 2 ** 31)) this.pid = null;
  }

  /** The text, with control characters escaped. */
  toString(): string {
    return printable(this.text);
  }
}

/** A host name may itself contain `:` and `/`. An old-style lock is a bare PID. */
export function parseHolder(text: string): Holder {
  if (text.length > MAX_LOCK_BYTES) return new Holder(text.slice(0, MAX_LOCK_BYTES));
  const [, host, namespace, pid = ""] = /^(?:(.*?)(?:\/([^/]*))?:)?([^:]*)$/s.exec(text) ?? [];
  const isNumber = /^[ \t-\r]*\+?\d+[ \t-\r]*$/.test(pid);
  return new Holder(text, host, namespace, isNumber ? Number(pid) : null);
}

/** A process that takes locks, and judges the holders of others. */
export class Contender {
  constructor(
    readonly holder: Holder,
    readonly isAlive: (pid: number) => boolean,
  ) {}

  /**
   * This process, under the name that another lock format gives it. With `hasEnded`, that format
   * can show a holder dead although its PID still exists.
   */
  named(holder: Holder, hasEnded: (pid: number) => boolean): Contender {
    return new Contender(holder, (pid) => this.isAlive(pid) && !hasEnded(pid));
  }

  /** Whether the holder's PID means something here. */
  isLocal(holder: Holder): holder is Holder & { pid: number } {
    const { host, namespace } = this.holder;
    return holder.pid !== null && holder.host === host && holder.namespace === namespace;
  }

  /** The one condition under which hg breaks a lock. */
  isDead(holder: Holder): boolean {
    return this.isLocal(holder) && !this.isAlive(holder.pid);
  }
}

let current: Contender | undefined;

/** Fixed at first use, as in hg, so that a renamed host still recognises its own locks. */
export function thisProcess(): Contender {
  if (current) return current;
  const host = [hostname(), pidNamespace() ?? []].flat().join("/");
  current = new Contender(parseHolder(`${host}:${process.pid}`), isAlive);
  return current;
}
