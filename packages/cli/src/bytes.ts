/** Node turns bytes that aren't UTF-8 into U+FFFD, in arguments and the environment alike. */
import { readFileSync } from "node:fs";
import type { Command } from "commander";

export const isMangled = (text: string) => text.includes("\ufffd");

/** The bytes that this process was started with, one character each; only Linux has them. */
export function startedWith(what: "cmdline" | "environ"): string[] | undefined {
  if (process.platform !== "linux") return undefined;
  try {
    return readFileSync(`/proc/self/${what}`, "latin1").split("\0").slice(0, -1);
  } catch {
    return undefined;
  }
}

export const asUtf8 = (bytes: string) => Buffer.from(bytes, "latin1").toString();

export const runsACommand = (command: Command) => ["run", "witness"].includes(command.name());

/** Acting on a mangled name would lock, or write, something that the user didn't name. */
export function refuseMangled(command: Command): void {
  const passedOn = runsACommand(command) ? command.args.length : 0;
  const own = process.argv.slice(2, process.argv.length - passedOn);
  const index = own.findIndex(isMangled);
  if (index < 0 || process.platform === "win32") return;
  const original = startedWith("cmdline")?.slice(2 - process.argv.length) ?? [];
  if (own.every((text, at) => Buffer.from(text).toString("latin1") === original[at])) return;
  throw new Error(`argument ${index + 1} isn't UTF-8, and Node can't use such a name or value`);
}
