import { Holder, thisProcess } from "@hgkit/lock";
import { formatAtom, parseSexp } from "./sexp.ts";
import { hasEnded, parseStartTime, startTimeOf } from "./start-time.ts";

/** What a hard-link lock says. */
export interface LockRecord {
  readonly holder: Holder;
  readonly message: string | null;
  readonly startedAtMs: number | undefined;
  /** Whether it has no field but Core's, and so is surely nothing of the user's. */
  readonly isPure: boolean;
}

const CORE_FIELDS: unknown[] = ["host", "pid", "message", "start_time"];

/**
 * This process as Jane Street Core's format names it, without a PID namespace. It judges the holder
 * of `record` by the recorded start time as well as the PID.
 */
export function coreIdentity(record: LockRecord | null): ReturnType<typeof thisProcess> {
  const self = thisProcess();
  const { host, pid } = self.holder;
  return self.named(new Holder(`${host}:${pid}`, host, null, pid), (other) =>
    hasEnded(other, record?.startedAtMs),
  );
}

/** Core rejects any further field. */
export function formatRecord(message: string, pid = process.pid): string {
  const { host } = thisProcess().holder;
  const started = startTimeOf(pid);
  const last = started ? ` (start_time ${started})` : "";
  return `((host ${formatAtom(host ?? "")}) (pid ${pid}) (message ${formatAtom(message)})${last})\n`;
}

export function parseRecord(bytes: Uint8Array): LockRecord {
  const text = Buffer.from(bytes).toString();
  const fields = parseSexp(bytes);
  const fieldValue = (name: string) => {
    const pair = Array.isArray(fields)
      ? fields.find((each) => Array.isArray(each) && each[0] === name)
      : undefined;
    return pair?.length === 2 ? pair[1] : undefined;
  };
  const field = (name: string) => {
    const value = fieldValue(name);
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
  const startedAtMs = parseStartTime(fieldValue("start_time"));
  return { holder, message: field("message"), startedAtMs, isPure };
}
