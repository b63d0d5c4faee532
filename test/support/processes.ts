import { spawn, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { scratch } from "./scratch.ts";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
export const HGKIT = `${PROJECT}bin/hgkit.cjs`;

/** Keeps the machine's own Mercurial settings out of tests. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^HG/.test(name))),
  HGRCPATH: "",
  HGUSER: "test",
  LC_ALL: "C.UTF-8",
  EDITOR: undefined,
  VISUAL: undefined,
  PAGER: undefined,
};

/** Starts a process that is killed when the test ends. */
export function start(program, args, options = {}) {
  const child = spawn(program, args, { cwd: PROJECT, ...options, env: { ...ENV, ...options.env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]?.setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      child.emit("output");
    });
  }
  child.stdin?.on("error", () => {});
  const exited = new Promise((resolve) =>
    child.on("exit", (code, signal) => resolve({ code, signal })),
  );
  const closed = new Promise((resolve) => {
    child.on("close", (code, signal) => resolve({ code, signal, ...output }));
  });
  onTestFinished(async () => {
    if (child.kill("SIGKILL")) await exited;
  });

  /** Resolves with the match once the process has printed `pattern`; fails if it ends first. */
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const match = `${output.stdout}\n${output.stderr}`.match(pattern);
        if (match) resolve(match);
      };
      child.on("output", look);
      look();
      closed.then((end) => reject(new Error(`never printed ${pattern}: ${JSON.stringify(end)}`)));
    });
  const kill = (signal) => {
    child.kill(signal);
    return exited;
  };
  return { child, pid: child.pid, output, printed, exited, closed, kill };
}

/**
 * Arguments that make Node run `code` with the built package as `hgkit` and its arguments as
 * `args`.
 */
export function nodeArgs(code, ...args) {
  const prelude = 'import * as hgkit from "hgkit"; const args = process.argv.slice(1);';
  return ["--input-type=module", "--eval", `${prelude}\n${code}`, ...args];
}

export const startNode = (code, ...args) => start(process.execPath, nodeArgs(code, ...args));
export const startHgkit = (args, options) => start(process.execPath, [HGKIT, ...args], options);
export const hgkit = (...args) => startHgkit(args).closed;

/** A process that holds the lock at `path` until its input ends. */
export async function startHolder(path) {
  const holder = startNode(
    'await hgkit.acquire(args[0]); console.log("held"); process.stdin.resume();',
    path,
  );
  await holder.printed("held");
  return holder;
}

export function deadPid() {
  return spawnSync("true").pid;
}

/** Starts a process that stays a zombie once `end` has been called. */
export async function startUncollected() {
  // The shell becomes `cat`, which never collects the child. That ends when its pipe is closed.
  const parent = start("sh", ["-c", "cat <&3 & echo $!; exec cat"], {
    stdio: Array(4).fill("pipe"),
  });
  const [pid] = await parent.printed(/\d+/);
  parent.child.stdin.write("now cat\n");
  await parent.printed("now cat");
  return { pid, end: () => parent.child.stdio[3].end() };
}

/** Arguments of `unshare` that make a command a container's PID 1. */
export const CONTAINER = ["--pid", "--uts", "--fork", "--mount-proc", "--kill-child"];

export const firstChild = (pid) =>
  Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"), 10);

/** The path of another copy of `hgkit/lock`. */
export function copyOfLock() {
  const folder = scratch({ "package.json": '{ "type": "module" }' });
  cpSync(`${PROJECT}dist`, folder, { recursive: true });
  return `${folder}/lock.js`;
}

/** Runs a script in which `hgkit` is the command, and `run` is `lock run` on the file `lock`. */
export function bash(script, cwd = scratch()) {
  const prelude =
    'hgkit() { "$NODE" "$HGKIT" "$@"; }; run() { hgkit lock run --file lock -- "$@"; };';
  return start("bash", ["-c", prelude + script], { cwd, env: { NODE: process.execPath, HGKIT } })
    .closed;
}
