import { Holder, thisProcess } from "@hgkit/lock";
import { formatAtom, parseSexp } from "./sexp.ts";

/** What a hard-link lock says. */
export interface LockRecord {
  readonly holder: Holder;
  readonly message: string | null;
  /** Whether it has no field but Core's, and so is surely nothing of the user's. */
  readonly isPure: boolean;
}

const CORE_FIELDS: unknown[] = ["host", "pid", "message", "start_time"];

/** This process as Core's format can name it, which is without a PID namespace. */
export function coreIdentity(): ReturnType<typeof thisProcess> {
  const self = thisProcess();
  const { host, pid } = self.holder;
  return self.named(new Holder(`${host}:${pid}`, host, null, pid));
}

/** Core rejects any further field. */
export function formatRecord(message: string): string {
  const { host, pid } = thisProcess().holder;
  return `((host ${formatAtom(host ?? "")}) (pid ${pid}) (message ${formatAtom(message)}))\n`;
}

export function parseRecord(bytes: Uint8Array): LockRecord {
  const text = Buffer.from(bytes).toString();
  const fields = parseSexp(bytes);
  const field = (name: string) => {
    const pair = Array.isArray(fields)
      ? fields.find((each) => Array.isArray(each) && each[0] === name)
      : undefined;
    const value = pair?.length === 2 ? pair[1] : undefined;
    return typeof value === "string" ? value : null;
  };
  const digits = field("pid") ?? "";
  const host = field("host");
  const pid = host !== null && /^\d+$/.test(digits) ? Number(digits) : null;
  const holder = new Holder(text, host, null, pid);
  const isPure =
    holder.pid !== null &&
    Array.isArray(fields) &&
    fields.every((each) => CORE_FIELDS.includes(each[0]));
  return { holder, message: field("message"), isPure };
}
