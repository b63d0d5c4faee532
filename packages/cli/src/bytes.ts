import { isMangled, startedWith } from "@hgkit/system";
import type { Command } from "commander";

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
