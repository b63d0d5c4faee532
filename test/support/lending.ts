import fs from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, onTestFinished } from "vitest";
import { hg } from "./hg.ts";
import { isThere } from "./locks.ts";
import { ENV, nodeArgs, start } from "./processes.ts";
import { scratch, writeFiles } from "./scratch.ts";

/** How `open` and `LENDER` run hg. */
export const WAY = { commandServer: false };

export function useCommandServers() {
  WAY.commandServer = true;
  ENV.TEST_SERVED = "1";
}

export function open(root, options = WAY) {
  const repo = Repository.open(root, { env: ENV, ...options });
  onTestFinished(() => repo.close());
  return repo;
}

export const NO_WAIT = ["--config", "ui.timeout=0"];
export const LONG = { timeout: 60_000 };
export const appears = (path) => expect.poll(() => isThere(path), LONG).toBe(true);
export const count = (root) => hg(root, "log", "-T", "x").length;

/** A commit that stays in its transaction from when `writing` appears until `go` does. */
export function slowCommit(root) {
  const folder = scratch();
  const [writing, go] = ["writing", "go"].map((name) => join(folder, name));
  writeFiles(root, { slow: String(Math.random()) });
  const hook = `exec >/dev/null 2>&1; touch ${writing}; until [ -e ${go} ] || [ ! -d ${folder} ]; do sleep 0.05; done`;
  return {
    args: ["commit", "-qAm", "slow", "--config", `hooks.pretxncommit=${hook}`],
    writing: () => appears(writing),
    go: () => fs.writeFileSync(go, ""),
  };
}

export const LENDER = `const repo = hgkit.Repository.open(args[0], { commandServer: !!process.env.TEST_SERVED });
  process.stdin.on("data", () => process.exit(3)).unref();
  await repo.withLocks(() => repo.hg(args.slice(1))).catch(({ code }) => console.log(code));`;
export const lenderOf = (root, args) => [process.execPath, ...nodeArgs(LENDER, root, ...args)];
export const startWords = ([program, ...args], env) => start(program, args, { env });

/** A signal only asks. Until each of its threads has stopped, the process may still write. */
export async function freeze({ pid }) {
  process.kill(pid, "SIGSTOP");
  const threads = `/proc/${pid}/task`;
  const isStopped = (id) => /\) T /.test(fs.readFileSync(`${threads}/${id}/stat`, "utf8"));
  await expect.poll(() => fs.readdirSync(threads).every(isStopped), LONG).toBe(true);
}
