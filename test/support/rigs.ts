import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { succeeds } from "./needs.ts";
import { PROJECT } from "./processes.ts";
import { writeFiles } from "./scratch.ts";

export const RIGS = `${PROJECT}test/rigs/`;
const LONGEST_RUN_MS = 900_000;

const NFS_TOOLS = "linux.uml rpc.nfsd modprobe ip mkfs.ext4 etcd hg";
export const hasNfs = succeeds("bash", "-c", `PATH=$PATH:/usr/sbin:/sbin; hash ${NFS_TOOLS}`);
export const hasSmb = hasNfs && succeeds("bash", "-c", "PATH=$PATH:/usr/sbin:/sbin; hash smbd");
export const hasWine = succeeds(`${RIGS}wine.sh`, "--installed");

/** Runs a rig once for a suite. What its scenarios reported is then in the object given. */
export function resultsOf(commandFor, files = {}) {
  const results = {};
  const folder = mkdtempSync(join(tmpdir(), "hgkit-rig-"));
  beforeAll(async () => {
    writeFiles(folder, files);
    const [program, ...args] = commandFor(folder);
    // A group of its own, since a guest kernel is many processes.
    const rig = spawn(program, args, {
      cwd: folder,
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    let log = "";
    for (const stream of [rig.stdout, rig.stderr]) {
      stream.on("data", (text) => {
        log += text;
      });
    }
    const limit = setTimeout(() => process.kill(-rig.pid, "SIGKILL"), LONGEST_RUN_MS);
    await once(rig, "exit").finally(() => clearTimeout(limit));
    const file = join(folder, "output");
    const output = existsSync(file) ? readFileSync(file, "utf8") : "";
    const lines = [...output.matchAll(/^result: (.*)/gm)];
    if (lines.length === 0) throw new Error(`no results:\n${output}\n${log.slice(-2000)}`);
    Object.assign(results, Object.fromEntries(lines.map(([, json]) => JSON.parse(json))));
  }, LONGEST_RUN_MS + 20_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return results;
}
