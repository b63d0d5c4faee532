import { dirname } from "node:path";
import { processFacts } from "@hgkit/system";
import { unavailable } from "../files/errors.ts";
import { SharedFile } from "../files/shared-file.ts";
import { type Contender, Holder } from "../protocol/holder.ts";
import type { LockFile } from "../protocol/lock-file.ts";
import { isRunningHere, type WitnessVerdict } from "../protocol/verdict.ts";
import { advise } from "./advice.ts";
import type { Findings, LockReason, LockStatus } from "./status.ts";
import { explain, type Wording } from "./words.ts";

// FAT rounds times down to two seconds.
const CLOCK_SLACK_MS = 2100;

type Verdict = Pick<Findings, "state"> & Partial<Findings>;

interface View extends Wording {
  /** The lock's name as the caller gave it. */
  readonly path?: string;
  readonly self?: Contender;
  /** When the holder had started, if the lock says so itself. */
  readonly startedByMs?: number | undefined;
}

export function inspect(lock: LockFile, path = lock.path): LockStatus {
  return judge(lock, lock.read(), { path });
}

/**
 * The status of a lock of any kind that has a file. The caller reads `holder` before we read the
 * file's time. So if the lock changes hands in between, it only looks younger, and is never wrongly
 * `pid-reused`.
 */
export function judge(
  lock: LockFile,
  holder: Holder | null,
  { path = lock.path, self = lock.self, startedByMs, ...wording }: View,
): LockStatus {
  const stats = holder && lock.stat();
  if (!holder && !new SharedFile(lock.fs, { ...lock, path: dirname(lock.path) }).stat()) {
    throw unavailable("read the lock", path, "ENOENT");
  }
  const createdAtMs = stats ? Number(stats.mtimeMs) : null;
  const guard = guardOf(lock, `${path}.break`, holder === null);
  const witnessVerdict = holder ? lock.witnessVerdict() : undefined;
  const isStale = holder !== null && (self.isDead(holder) || lock.isStale(holder));
  const isStopping =
    !!holder && witnessVerdict?.verdict === "stopping" && !isRunningHere(lock, holder);
  const verdict =
    isStale || isStopping
      ? staleBy(witnessVerdict)
      : withWitnessVerdict(verdictOn(holder, startedByMs ?? createdAtMs, self), witnessVerdict);
  const findings: Findings = {
    ...freeStatus(path),
    ...verdict,
    holder,
    createdAtMs,
    ageMs: createdAtMs === null ? null : Math.max(0, Math.round(Date.now() - createdAtMs)),
    guard,
    blocking: isStale ? guard !== null : holder !== null,
  };
  return { ...findings, ...explain(findings, { ...wording, isFile: stats?.isFile() }) };
}

export function freeStatus(path: string): LockStatus {
  return {
    path,
    state: "free",
    reason: null,
    holder: null,
    createdAtMs: null,
    ageMs: null,
    user: null,
    command: null,
    proof: null,
    guard: null,
    blocking: false,
    summary: "free",
    ...advise(),
  };
}

function guardOf({ guard }: LockFile, path: string, isLockFree: boolean): LockStatus | null {
  const stats = guard.stat();
  if (!stats) return null;
  const status = stats.isDirectory()
    ? judge(guard, new Holder("(a directory)"), { path, remedy: "remove it" })
    : inspect(guard, path);
  // The guard is the `.break` lock. Beside a free lock, a `held` guard is about to be released by
  // its breaker, and any other was left behind.
  const matters = isLockFree ? status.holder && status.state !== "held" : status.blocking;
  return matters ? status : null;
}

function verdictOn(holder: Holder | null, createdAtMs: number | null, self: Contender): Verdict {
  if (holder === null) return { state: "free" };
  if (!self.isLocal(holder)) return { state: "unknown", reason: whyUnknown(holder, self) };
  const facts = processFacts(holder.pid);
  if (!facts) return { state: "held" };
  const who = { user: facts.user(), command: facts.command };
  if (facts.zombie) return { state: "suspect", reason: "zombie", ...who };
  const isYounger = facts.startedAtMs() > (createdAtMs ?? Infinity) + CLOCK_SLACK_MS;
  return isYounger ? { state: "suspect", reason: "pid-reused", ...who } : { state: "held", ...who };
}

function staleBy(witnessVerdict: WitnessVerdict | undefined): Verdict {
  const hasEnded = witnessVerdict?.verdict === "dead" || witnessVerdict?.verdict === "stopping";
  return { state: "stale", proof: hasEnded ? witnessVerdict.proof : null };
}

function withWitnessVerdict(byPid: Verdict, witnessVerdict: WitnessVerdict | undefined): Verdict {
  const proof = witnessVerdict?.proof ?? null;
  const isVouchedFor = witnessVerdict?.verdict === "alive" && byPid.state !== "held";
  return isVouchedFor ? { state: "held", proof } : { ...byPid, proof };
}

function whyUnknown({ text, host, pid }: Holder, self: Contender): LockReason {
  // A crash can leave a file with its length but without its data.
  if (/^\0*$/.test(text)) return "empty";
  if (pid === null) return "garbled";
  if (host === null) return "old-style";
  return host === self.holder.host ? "other-namespace" : "other-host";
}
