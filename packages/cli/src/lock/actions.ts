import {
  breakLock,
  inspectLock,
  LockHeldError,
  type LockStatus,
  printable,
  type WaitOptions,
} from "../../../lock/src/index.ts";
import { EXIT, notify, printJson, printLines, sayWaiting } from "../output.ts";
import { endAs, supervise } from "../supervise/supervise.ts";
import type { MercurialTarget, Target } from "./target.ts";

export interface ActionFlags {
  json?: boolean;
  force?: boolean;
  /** In seconds. */
  timeout?: number;
}

const RECOVERY_ADVICE = "a transaction was interrupted; run: hg recover";

export async function showStatus(target: Target, flags: ActionFlags): Promise<void> {
  const { json, locks } = await target.inspect();
  if (flags.json) printJson(json);
  else if (locks.length === 0) printLines(["free"]);
  else printLines(locks.flatMap(([label, status]) => describe(label, status)));
  if (locks.some(([, status]) => status.blocking)) process.exitCode = EXIT.no;
}

export async function run(target: Target, command: string[], flags: ActionFlags): Promise<void> {
  const section = (breakable: string[]) => {
    if (target.needsRecovery?.()) notify(RECOVERY_ADVICE);
    return supervise(command, breakable);
  };
  endAs(await target.hold(section, waitOptions(flags)));
}

export async function wait(target: MercurialTarget, flags: ActionFlags): Promise<void> {
  await target.waitUntilFree(waitOptions(flags));
  if (flags.json) printJson((await target.inspect()).json);
  if (target.needsRecovery?.()) notify(RECOVERY_ADVICE);
}

export async function breakLocks(target: Target, flags: ActionFlags): Promise<void> {
  const { locks } = await target.inspect();
  // The store lock goes first, as in a release.
  const results = locks.toReversed().map(([label, status]) => {
    return {
      label,
      broken: tryBreak(status, flags),
      before: status,
      after: inspectLock(status.path),
    };
  });
  results.reverse();
  if (flags.json) {
    const entries = results.map(({ label, broken, after }) => [label, { ...after, broken }]);
    printJson(entries.length === 1 ? entries[0]?.[1] : Object.fromEntries(entries));
  }
  for (const { label, broken, before, after } of results) {
    if (!broken && after.blocking) {
      const hint = after.state === "held" && !flags.force ? ", or add --force" : "";
      notify(`left ${label} in place: ${after.summary}; ${after.advice}${hint}`);
      process.exitCode = EXIT.no;
    } else if (!flags.json) {
      printLines([
        `${printable(label)}: ${broken ? `removed (${before.summary})` : after.summary}`,
      ]);
    }
  }
  if (target.needsRecovery?.()) notify(RECOVERY_ADVICE);
}

function tryBreak(inspected: LockStatus, { force }: ActionFlags): boolean {
  try {
    return breakLock(inspected.path, { force, inspected });
  } catch (error) {
    // The lock's status names the `.break` that is in the way.
    if (error instanceof LockHeldError) return false;
    throw error;
  }
}

function describe(label: string, { summary, advice }: LockStatus): string[] {
  return [`${printable(label)}: ${summary}`, ...(advice === null ? [] : [`  ${advice}`])];
}

function waitOptions({ timeout }: ActionFlags): WaitOptions {
  if (timeout === undefined) return { onWait: sayWaiting };
  return { onWait: sayWaiting, timeoutMs: timeout < 0 ? Infinity : timeout * 1000 };
}
