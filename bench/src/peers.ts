import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** Without the machine's own hgrc files and extra certificates, which slow each side's start. */
export const ENV = {
  ...process.env,
  HGRCPATH: "",
  HGUSER: "bench",
  NODE_EXTRA_CA_CERTS: undefined,
};
export const HGKIT = fileURLToPath(new URL("../../bin/hgkit.cjs", import.meta.url));

export function hg(...args: string[]): string {
  return execFileSync("hg", args, { env: ENV, encoding: "utf8", stdio: "pipe" });
}

export function hgScript(name: string): string {
  return fileURLToPath(new URL(`../hg/${name}.py`, import.meta.url));
}

/** The Python that can import Mercurial. */
export function hgPython(): string {
  return hg("debuginstall", "--template", "{pythonexe}");
}

/** A folder that goes when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Another process, which answers each line with a line. */
export interface Peer {
  ask(question: string | number): Promise<string>;
  close(): Promise<unknown>;
}

export function startPeer(program: string, ...args: string[]): Peer {
  const child = spawn(program, args, { env: ENV, stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  const closed = once(child, "close");
  return {
    async ask(question) {
      child.stdin.write(`${question}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`${args.join(" ")} ended without answering`);
      return value;
    },
    close() {
      child.stdin.end();
      return closed;
    },
  };
}
