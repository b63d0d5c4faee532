/** A resource lock's file: ResourceLocker's JSON, plus fields that name our process. */
import { randomUUID } from "node:crypto";
import { Holder, thisProcess } from "@hgkit/lock";
import { decodeText } from "../text-file.ts";
import { JsonDocument } from "./json.ts";

export interface ResourceRecord {
  readonly holder: Holder;
  readonly caller: string | null;
  readonly description: string | null;
  readonly sessionId: string | null;
  readonly lockedAt: Date | null;
  readonly problem: string | undefined;
  /** Why the file can't be read just now. */
  readonly unreadable?: string;
}

const TICKS_PER_MS = 10_000n;
const TICKS_AT_1970 = 621_355_968_000_000_000n;

/** .NET counts 100 ns from the year 1, on the local clock. */
function ticksNow(): bigint {
  const now = new Date();
  return BigInt(now.getTime() - now.getTimezoneOffset() * 60_000) * TICKS_PER_MS + TICKS_AT_1970;
}

function dateOf(text: string | null): Date | null {
  const [, ticks] = /^(\d{1,19})(\.0*)?$/.exec(text ?? "") ?? [];
  if (ticks === undefined) return null;
  const onClock = new Date(Number((BigInt(ticks) - TICKS_AT_1970) / TICKS_PER_MS));
  // Without its "Z", the text is read as local time.
  return new Date(onClock.toISOString().slice(0, -1));
}

/** All ASCII, so that it reads the same in any code page. */
function member(name: string, value: string | number | bigint | null): string {
  const asEscape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json =
    typeof value === "string" ? JSON.stringify(value).replace(/[^ -~]/g, asEscape) : value;
  return `    "${name}":  ${json}`;
}

export function formatRecord(caller: string, description: string, sessionId: string): string {
  const { host, namespace, pid } = thisProcess().holder;
  const members = [
    member("Caller", caller),
    member("Description", description),
    member("LockedAt", ticksNow()),
    member("SessionId", sessionId),
    member("HostName", host),
    member("PidNamespace", namespace),
    member("ProcessId", pid),
    // No two locks have the same text, so a text that hasn't changed is the same lock.
    member("LockId", randomUUID()),
  ];
  return `{\r\n${members.join(",\r\n")}\r\n}\r\n`;
}

export function withUnlockedAt(text: string): string {
  return `${text.slice(0, text.lastIndexOf("}")).trimEnd()},\r\n${member("UnlockedAt", ticksNow())}\r\n}\r\n`;
}

export function parseRecord(bytes: Uint8Array): ResourceRecord {
  const json = new JsonDocument(decodeText(bytes));
  const host = json.scalar("HostName");
  // Another tool's extra fields may have these names too, and only our own locks may be judged
  // dead.
  const isOurKind = host !== null && json.scalar("LockId") !== null;
  const holder = isOurKind
    ? new Holder(json.text, host, json.scalar("PidNamespace"), Number(json.scalar("ProcessId")))
    : new Holder(json.text);
  return {
    holder,
    caller: json.scalar("Caller"),
    description: json.scalar("Description"),
    sessionId: json.scalar("SessionId"),
    lockedAt: dateOf(json.scalar("LockedAt")),
    problem: json.problem,
  };
}
