import { readFileSync } from "node:fs";
import { quietly } from "@hgkit/system";

/** The user, groups and umask that a process would get from us now. */
export function credentials(): string {
  // Node reads the umask by changing it for a moment, which another thread's new file could get.
  const status = quietly(() => readFileSync("/proc/self/status", "latin1"));
  const umask = /^Umask:.*/m.exec(status ?? "")?.[0] ?? process.umask();
  const users = [process.getuid?.(), process.geteuid?.()];
  return [umask, users, process.getgid?.(), process.getegid?.(), process.getgroups?.()].join(" ");
}
