import { printable } from "./printable.ts";

/** Who a lock names. Anyone may have written it, so print it with `String(holder)`. */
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
  ) {}

  /** The text, with control characters escaped. */
  toString(): string {
    return printable(this.text);
  }
}

/** Far above any `HOST:PID`; a longer text is cut here and counts as garbled. */
export const MAX_LOCK_BYTES = 1024;

/** Signalling 0 or a negative number would address whole process groups. */
export function validPid(pid: unknown): number | null {
  return typeof pid === "number" && Number.isInteger(pid) && pid > 0 && pid < 2 ** 31 ? pid : null;
}

function parsePid(text: string): number | null {
  return /^[ \t-\r]*\+?\d+[ \t-\r]*$/.test(text) ? validPid(Number(text)) : null;
}

/** Reads `host/namespace:pid`, `host:pid` or an old-style bare PID. */
export function parseHolder(text: string): Holder {
  if (text.length > MAX_LOCK_BYTES) return new Holder(text.slice(0, MAX_LOCK_BYTES));
  const colon = text.indexOf(":");
  if (colon < 0) return new Holder(text, null, null, parsePid(text));
  const machine = text.slice(0, colon);
  const pid = parsePid(text.slice(colon + 1));
  const slash = machine.lastIndexOf("/");
  if (slash < 0) return new Holder(text, machine, null, pid);
  return new Holder(text, machine.slice(0, slash), machine.slice(slash + 1), pid);
}
