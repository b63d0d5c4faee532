/** Windows remembers a process's parent after that has ended, so descendants can be found by it. */

import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ignore, sendSignal } from "@hgkit/system";

const RELIST_MS = 50;
const CIM =
  "Get-CimInstance Win32_Process | ForEach-Object { '{0:yyyyMMddHHmmss}.0+000 {1} {2}' -f " +
  "$_.CreationDate.ToUniversalTime(), $_.ParentProcessId, $_.ProcessId }";
// Wine's wmic knows no dates, and the newest Windows has no wmic.
const LISTERS = [
  ["wmic", "process", "get", "CreationDate,ParentProcessId,ProcessId"],
  ["wmic", "process", "get", "ParentProcessId,ProcessId"],
  ["powershell", "-NoProfile", "-NonInteractive", "-Command", CIM],
];
const ROW = /^(?:(\d{14})\.\d+([+-]\d+) +)?(\d+) +(\d+)\s*$/gm;

/** Kills what `root` started, and returns when none of it runs. */
export async function endDescendants(root: number, startedAtMs: number): Promise<void> {
  const tree = new Set([root]);
  for (;;) {
    // A process older than the command isn't its descendant, even if its parent had the same PID.
    const recent = listProcesses().filter(({ createdAtMs }) => !(createdAtMs < startedAtMs - 1000));
    for (const member of tree) {
      for (const { pid, parent } of recent) if (parent === member) tree.add(pid);
    }
    const living = recent.filter(({ parent }) => tree.has(parent));
    if (living.length === 0) return;
    // One that we may not end is waited for.
    for (const { pid } of living) sendSignal(pid, "SIGKILL");
    await setTimeout(RELIST_MS);
  }
}

function listProcesses(): { pid: number; parent: number; createdAtMs: number }[] {
  for (const lister of LISTERS) {
    // The output may be UTF-16, and dropping its NULs leaves plain digits.
    const rows = [...outputOf(lister).replaceAll("\0", "").matchAll(ROW)];
    if (rows.length === 0) continue;
    return rows.map(([, local = "", offsetMinutes, parent, pid]) => ({
      pid: Number(pid),
      parent: Number(parent),
      createdAtMs:
        Date.parse(local.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z")) -
        Number(offsetMinutes) * 60_000,
    }));
  }
  return [];
}

/** Through a file, because a service that the program starts would keep a pipe open. */
function outputOf([program = "", ...args]: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-"));
  const fd = openSync(join(folder, "list"), "w");
  spawnSync(program, args, { stdio: ["ignore", fd, "ignore"], windowsHide: true, timeout: 30_000 });
  closeSync(fd);
  const output = readFileSync(join(folder, "list"), "latin1");
  try {
    rmSync(folder, { recursive: true });
  } catch (error) {
    // That service has it open.
    ignore(error);
  }
  return output;
}
