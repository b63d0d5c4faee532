import { readdirSync } from "node:fs";
import { describeWhere, succeeds } from "./needs.ts";
import { CONTAINER, firstChild, HGKIT, nodeArgs, start } from "./processes.ts";

const canContain = succeeds("unshare", ...CONTAINER, "true");

export const describeInContainers = (name, suite) =>
  describeWhere("unshare", canContain, name, suite);

/** Starts a command as PID 1 under a host name of its own. */
export function contain(host, ...command) {
  const started = start("unshare", [
    ...CONTAINER,
    "sh",
    "-c",
    'hostname "$0" && exec "$@"',
    host,
    ...command,
  ]);
  return {
    ...started,
    signalInside: (signal) => process.kill(firstChild(started.pid), signal),
    async destroy() {
      process.kill(firstChild(started.pid), "SIGKILL");
      await started.closed;
    },
  };
}

export const containHgkit = (host, ...args) => contain(host, process.execPath, HGKIT, ...args);

/** A container that holds both of a repository's locks, and says if it loses them. */
export async function holdingContainer(root, host = "agent") {
  const code = `await hgkit.Repository.open(args[0]).withLocks((lock) => new Promise((resolve) => {
    lock.signal.addEventListener("abort", () => resolve(console.log("aborted", lock.held)));
    console.log("held"); process.stdin.resume(); })).catch((error) => console.log(error.code));`;
  const holder = contain(host, process.execPath, ...nodeArgs(code, root));
  await holder.printed("held");
  return holder;
}

/** Locks, guards, notes and sockets. */
export const lockFilesIn = (root) =>
  readdirSync(`${root}/.hg`, { recursive: true }).filter((name) => /lock|witness/.test(name));
