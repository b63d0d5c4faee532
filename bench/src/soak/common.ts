import { existsSync, readdirSync, readlinkSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import type { Repository } from "hgkit";
import { hg, hgScript, scratchFolder } from "../peers.ts";

export const { values: options } = parseArgs({
  options: {
    acquisitions: { type: "string", default: "2000" },
    kills: { type: "string", default: "20" },
    containers: { type: "boolean", default: false },
    etcd: { type: "boolean", default: false },
    faults: { type: "string", default: "20" },
    ttl: { type: "string", default: "2" },
    seed: { type: "string", default: "1" },
    "without-quorum": { type: "boolean", default: false },
    "without-lease-check": { type: "boolean", default: false },
  },
});

/** Makes a command the first process of new namespaces, which end with it. */
export const UNSHARE = ["unshare", "--pid", "--uts", "--fork", "--mount-proc", "--kill-child"];
/** The same, followed by a host name. */
export const CONTAINER = [...UNSHARE, "sh", "-c", 'hostname "$0" && exec "$@"'];

export function fail(reason: string): never {
  console.error(`soak failed: ${reason}`);
  process.exit(1);
}

/** What happened until then counts too, and the locks say why nobody gets in. */
export function failStuck(repo: Repository, totals: () => object): never {
  console.log(JSON.stringify(totals()));
  const lines = Object.entries(repo.inspectLocks()).map(
    ([name, { summary }]) => `${name}: ${summary}`,
  );
  fail(["it is stuck", ...lines].join("\n  "));
}

export function newRepository(): string {
  const root = scratchFolder();
  hg("init", root);
  writeFileSync(join(root, ".hg/hgrc"), `[extensions]\nsoak = ${hgScript("soak_writer")}\n`);
  writeFileSync(join(root, "counter"), "0");
  hg("--cwd", root, "commit", "--addremove", "--message", "0");
  return root;
}

/** An hg whose lender was killed goes on until it has had its turn. */
export async function waitForOrphansIn(root: string): Promise<void> {
  function worksThere(pid: string): boolean {
    try {
      return readlinkSync(`/proc/${pid}/cwd`) === realpathSync(root);
    } catch {
      return false;
    }
  }
  while (existsSync("/proc") && readdirSync("/proc").some(worksThere)) await setTimeout(100);
}
