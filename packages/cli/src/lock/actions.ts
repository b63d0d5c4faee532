import { writeFileSync } from "node:fs";
import type { Lock, LockStatus } from "@hgkit/lock";
import { findHg } from "@hgkit/repo";
import { runUnderOurLocks, type Supervisor, sharedPause } from "@hgkit/supervise";
import { isMangled, printable, quietly } from "@hgkit/system";
import { EXIT, notify, printJson, printLines } from "../output.ts";

import { remindOfLending } from "./forgotten-loan.ts";
import type { MercurialTarget, Target } from "./target.ts";
import { reportWaits } from "./waiting.ts";

export interface ActionFlags {
  json?: boolean;
  force?: boolean;
  lend?: boolean;
  /** In seconds. */
  olderThan?: number;
  /** In seconds. */
  timeout?: number;
}

export async function showStatus(target: Target, flags: ActionFlags): Promise<void> {
  const { json, locks } = await target.inspect();
  if (flags.json) printJson(json);
  else if (locks.length === 0) printLines(["free"]);
  else printLines(locks.flatMap(([label, status]) => describe(label, status)));
  if (locks.some(([, status]) => needsAttention(status, flags.olderThan)))
    process.exitCode = EXIT.no;
}

export async function run(
  target: Target,
  supervisor: Supervisor,
  flags: ActionFlags,
): Promise<void> {
  if (flags.lend && isMangled(process.env.PATH ?? ""))
    throw new Error("--lend can't add to PATH, which isn't UTF-8");
  const hg = flags.lend ? findHg() : undefined;
  // Only the name that `lock status` shows. `process.title` would hide the arguments from `ps`.
  if (process.platform === "linux")
    quietly(() => writeFileSync("/proc/self/comm", "hgkit lock run"));
  const section = (breakable: string[], lock?: Lock<unknown>, namePid?: (pid: number) => void) => {
    for (const advice of target.recoveryAdvice?.() ?? []) notify(advice);
    const settings = target.witnessSettings?.() ?? {};
    const held = { paths: breakable, settings, lost: lock?.signal, lendTo: hg, namePid };
    const running = runUnderOurLocks(supervisor, held);
    const { repository } = target;
    if (!hg && repository) remindOfLending(supervisor.words, repository, breakable, running);
    return running;
  };
  const options = { ...reportWaits(flags.timeout), releaseOnSignal: false, sharedPause };
  await supervisor.endAs(target.hold(section, { ...options, signal: supervisor.stopped }));
}

export async function wait(target: MercurialTarget, flags: ActionFlags): Promise<void> {
  await target.waitUntilFree(reportWaits(flags.timeout, "free"));
  if (flags.json) printJson((await target.inspect()).json);
  for (const advice of target.recoveryAdvice?.() ?? []) notify(advice);
}

export function describe(label: string, { summary, advice }: LockStatus): string[] {
  return [`${printable(label)}: ${summary}`, ...(advice === null ? [] : [`  ${advice}`])];
}

/**
 * A `.break` that was left behind holds nobody up yet, but keeps a stale lock from being broken.
 */
export function isInTheWay({ blocking, guard }: LockStatus): boolean {
  return blocking || guard?.blocking === true;
}

/** A lock whose holder may be at work needs attention only once it is `olderThanSeconds` old. */
export function needsAttention(
  status: LockStatus & { needsRecovery?: boolean },
  olderThanSeconds?: number,
): boolean {
  if (!isInTheWay(status)) return false;
  if (olderThanSeconds === undefined || status.needsRecovery || status.state === "suspect")
    return true;
  const mayBeAtWork = status.state === "held" || status.state === "unknown";
  if (!mayBeAtWork && status.guard) return needsAttention(status.guard, olderThanSeconds);
  return (status.ageMs ?? Infinity) >= olderThanSeconds * 1000;
}
