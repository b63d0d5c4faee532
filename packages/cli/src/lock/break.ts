/** `lock break` */

import {
  type BreakOptions,
  breakLock,
  inspectLock,
  LockHeldError,
  type LockStatus,
} from "@hgkit/lock";
import { ignore, printable } from "@hgkit/system";
import { EXIT, notify, printJson, printLines } from "../output.ts";
import { type ActionFlags, isInTheWay } from "./actions.ts";
import { advised } from "./advice.ts";
import type { MercurialTarget } from "./target.ts";

interface Outcome {
  readonly label: string;
  readonly broken: boolean;
  readonly before: LockStatus;
  readonly after: LockStatus;
}

export async function breakLocks(target: MercurialTarget, flags: ActionFlags): Promise<void> {
  const outcomes = await tryToBreak(target, flags);
  if (flags.json) printJson(asJson(outcomes));
  for (const outcome of outcomes) report(outcome, flags, flags.force ? "" : ", or add --force");
  for (const advice of target.recoveryAdvice?.() ?? []) notify(advice);
}

export async function tryToBreak(
  target: MercurialTarget,
  { force }: ActionFlags,
): Promise<Outcome[]> {
  const { locks } = await target.inspect();
  const witnessFrom = target.witnessSettings;
  // The store lock goes first, as in a release.
  const outcomes = locks.toReversed().map(([label, status]) => {
    const attempt = (before: LockStatus) => ({
      label,
      broken: tryOne(before, { force, witnessFrom }),
      before,
      after: advised(inspectLock(before.path, { witnessFrom })),
    });
    const first = attempt(status);
    // Its holder may have died, or its lease ended, since the first look.
    const hasTurnedStale = status.state !== "stale" && first.after.state === "stale";
    return !first.broken && hasTurnedStale ? attempt(first.after) : first;
  });
  return outcomes.reverse();
}

export function asJson(outcomes: Outcome[]): object {
  const entries = outcomes.map(
    ({ label, broken, after }) => [label, { ...after, broken }] as const,
  );
  return entries.length === 1 ? (entries[0]?.[1] as object) : Object.fromEntries(entries);
}

/** `hintIfHeld` goes after the advice for a live holder. */
export function report(
  { label, broken, before, after }: Outcome,
  flags: ActionFlags,
  hintIfHeld: string,
): void {
  if (!broken && isInTheWay(after)) {
    const hint = after.state === "held" ? hintIfHeld : "";
    notify(`left ${label} in place: ${after.summary}; ${after.advice}${hint}`);
    process.exitCode ||= EXIT.no;
  } else if (!flags.json) {
    printLines([`${printable(label)}: ${broken ? `removed (${before.summary})` : after.summary}`]);
  }
}

function tryOne(inspected: LockStatus, options: BreakOptions): boolean {
  try {
    return breakLock(inspected.path, { ...options, inspected });
  } catch (error) {
    // The lock's status names the `.break` that is in the way.
    if (!(error instanceof LockHeldError)) throw error;
    ignore(error);
    return false;
  }
}
