import { explain } from "./explain.ts";
import type { Holder } from "./holder.ts";
import { type Identity, isLocal } from "./identity.ts";
import { processInfo } from "./process-info.ts";

/**
 * - `free`: no lock.
 * - `held`: a live process here.
 * - `stale`: a dead process here; any contender breaks it.
 * - `suspect`: hg would wait for ever, but the owner looks gone.
 * - `unknown`: can't be judged from here.
 */
export type LockState = "free" | "held" | "stale" | "suspect" | "unknown";

/** Why a lock is `suspect` (the first two) or `unknown` (the rest). */
export type LockReason =
  "zombie" | "pid-reused" | "other-host" | "other-namespace" | "old-style" | "empty" | "garbled";

/** What a look at a lock found. */
export interface LockStatus {
  readonly path: string;
  readonly state: LockState;
  readonly reason: LockReason | null;
  readonly holder: Holder | null;
  /** When the lock was made, by its file's clock, in milliseconds since 1970. */
  readonly createdAtMs: number | null;
  readonly ageMs: number | null;
  /** The user of the process that now has the holder's PID, where that can be read. */
  readonly user: string | null;
  /** That process's command name, without arguments. */
  readonly command: string | null;
  /** The `.break` lock, when someone has it and so this lock can't be broken. */
  readonly guard: LockStatus | null;
  /** Whether a writer would be held up. */
  readonly blocking: boolean;
  /** All this in a line that is safe to print. */
  readonly summary: string;
  /** The next step, when there is one. */
  readonly advice: string | null;
}

export type Findings = Omit<LockStatus, "summary" | "advice">;

/** A lock as read from wherever it is kept. */
export interface Sighting {
  readonly path: string;
  readonly holder: Holder | null;
  readonly createdAtMs?: number | null;
  readonly guard?: LockStatus | null;
  /** The holder's own word on what it is doing. */
  readonly note?: string | null | undefined;
}

// FAT rounds times down to two seconds, and a process's start time is only good to a tick.
const CLOCK_SLACK_MS = 2100;

/** Judges a lock of any kind. `remedy` says how to remove one that won't go by itself. */
export function judge(sighting: Sighting, self: Identity, remedy: string): LockStatus {
  const { path, holder, createdAtMs = null, guard = null } = sighting;
  const verdict = verdictOn(holder, createdAtMs, self);
  const findings: Findings = {
    path,
    state: verdict.state,
    reason: verdict.reason ?? null,
    holder,
    createdAtMs,
    ageMs: createdAtMs === null ? null : Math.max(0, Math.round(Date.now() - createdAtMs)),
    user: verdict.user ?? null,
    command: verdict.command ?? null,
    guard,
    blocking: verdict.state === "stale" ? guard !== null : verdict.state !== "free",
  };
  return { ...findings, ...explain(findings, remedy, sighting.note) };
}

interface Verdict {
  state: LockState;
  reason?: LockReason;
  user?: string;
  command?: string;
}

function verdictOn(holder: Holder | null, createdAtMs: number | null, self: Identity): Verdict {
  if (holder === null) return { state: "free" };
  if (!isLocal(holder, self)) return { state: "unknown", reason: whyUnknown(holder, self) };
  if (!self.isAlive(holder.pid)) return { state: "stale" };
  const info = processInfo(holder.pid);
  if (info === null) return { state: "held" };
  const { user, command } = info;
  if (info.zombie) return { state: "suspect", reason: "zombie", user, command };
  if (createdAtMs !== null && info.startedAtMs > createdAtMs + CLOCK_SLACK_MS) {
    return { state: "suspect", reason: "pid-reused", user, command };
  }
  return { state: "held", user, command };
}

function whyUnknown({ text, host, pid }: Holder, self: Identity): LockReason {
  // A crash can leave a file with its length but without its data.
  if (/^\0*$/.test(text)) return "empty";
  if (pid === null) return "garbled";
  if (host === null) return "old-style";
  return host === self.holder.host ? "other-namespace" : "other-host";
}
