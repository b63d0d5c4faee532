/**
 * Gets SIGTERM to hg, where the program that we started may be a script that runs it. Such a script
 * would die of the signal, and hg would go on to commit. To signal both won't do either: some
 * programs pass a signal on, and a second one would interrupt hg's rollback.
 */

import fs from "node:fs";
import { processFacts, quietly } from "@hgkit/system";

const SIGTERM_BIT = 1n << 14n;
/** Among the files that a process has mapped. Its program may be a mere loader. */
const HGS_CODE = /\/(c?hg|[^/\n]*(python|pypy))[^/\n]*$/im;

/** `pid` is a child that we haven't reaped. Gives false where no other process can be seen. */
export function terminateHgIn(pid: number, args: readonly string[]): boolean {
  if (!processFacts(pid)) return false;
  const [family, stopped, running] = [[pid], [] as number[], [] as number[]];
  for (const member of family) {
    if (isWorkingHg(member)) {
      // A script may run other hg commands before ours.
      if (member === pid || factOf(member, "cmdline").includes(args.join("\0")))
        running.push(member);
      continue;
    }
    // While it is stopped, it starts no more children, and their PIDs can't be reused.
    send(member, "SIGSTOP");
    stopped.push(member);
    family.push(...childrenOf(member));
  }
  // A script ends with its hg. If that hasn't begun, all that might start it must end.
  for (const member of running.length > 0 ? running : family) send(member, "SIGTERM");
  for (const member of stopped.toReversed()) send(member, "SIGCONT");
  return true;
}

/** hg catches SIGTERM before it does anything else. */
function isWorkingHg(pid: number): boolean {
  const caught = /^SigCgt:\s*(\w+)/m.exec(factOf(pid, "status"))?.[1] ?? "0";
  return (BigInt(`0x${caught}`) & SIGTERM_BIT) !== 0n && HGS_CODE.test(factOf(pid, "maps"));
}

function childrenOf(pid: number): number[] {
  const threads = quietly(() => fs.readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads
    .flatMap((id) => factOf(pid, `task/${id}/children`).match(/\d+/g) ?? [])
    .map(Number);
}

const factOf = (pid: number, name: string) =>
  quietly(() => fs.readFileSync(`/proc/${pid}/${name}`, "utf8")) ?? "";
const send = (pid: number, signal: NodeJS.Signals) => quietly(() => process.kill(pid, signal));
