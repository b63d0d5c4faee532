/** Node turns bytes that aren't UTF-8 into U+FFFD, in arguments, the environment and paths alike. */
import { readFileSync } from "node:fs";
import { quietly } from "./errors.ts";

export const isMangled = (text: string | undefined) => text?.includes("\ufffd") ?? false;

/** The bytes that this process was started with, one character each; only Linux has them. */
export function startedWith(what: "cmdline" | "environ"): string[] | undefined {
  if (process.platform !== "linux") return undefined;
  return quietly(() => readFileSync(`/proc/self/${what}`, "latin1").split("\0").slice(0, -1));
}
