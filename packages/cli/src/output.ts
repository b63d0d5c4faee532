import { writeSync } from "node:fs";
import type { LockHeldError } from "@hgkit/lock";
import {
  describeError,
  errorCode,
  escapeAsUnicode,
  ignore,
  printable,
  sleepSync,
  withoutPasswords,
} from "@hgkit/system";
import { FOR_ONE_LOCK } from "./lock/advice.ts";

export const EXIT = { no: 1, error: 2, timeout: 75 } as const;

const DRAIN_MS = 2;

/** Node's own streams don't notice a partial write to a file, as on a full disk. */
function writeAll(fd: 1 | 2, text: string): void {
  const stream = process.platform === "win32" ? process[fd === 1 ? "stdout" : "stderr"] : null;
  // A Windows console takes text, not UTF-8.
  if (stream?.isTTY) {
    stream.write(text);
    return;
  }
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(fd, rest));
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      sleepSync(DRAIN_MS);
    }
  }
}

/** Gives false once nobody reads. A reader that has seen enough, such as `head`, is no failure. */
export function print(text: string): boolean {
  try {
    writeAll(1, text);
    return true;
  } catch (cause) {
    if (errorCode(cause) === "EPIPE") return false;
    throw new Error(`cannot write the result: ${describeError(cause)}`, { cause });
  }
}

/** Never throws, since a message that can't be written must not end the work under a lock. */
export function printError(text: string): void {
  try {
    writeAll(2, text);
  } catch (error) {
    // There is nowhere left to say so.
    ignore(error);
  }
}

export function printLines(lines: readonly string[]): void {
  print(lines.map((line) => `${line}\n`).join(""));
}

export function printJson(value: unknown): void {
  printLines([asJson(value, 2)]);
}

export function asJson(value: unknown, indent: number): string {
  // JSON.stringify leaves C1 controls and text-reordering marks as they are.
  const lines = JSON.stringify(value, null, indent).split("\n");
  return lines.map((line) => escapeAsUnicode(line)).join("\n");
}

/** Waiting, warnings and errors. */
export function notify(message: string): void {
  printError(`hgkit: ${printable(message)}\n`);
}

export function writeUsageError(text: string, write: (text: string) => void): void {
  // A mistyped option is echoed, and may hold a URL with a password.
  const lines = withoutPasswords(text).split("\n").map(printable);
  write(lines.join("\n").replace(/^error:/, "hgkit:"));
}

export function reportFailure(error: unknown): void {
  // By code, because network locks come from another bundle, with its own classes.
  const held = errorCode(error) === "LOCK_HELD" ? (error as LockHeldError) : undefined;
  const message = error instanceof Error ? error.message : String(error);
  notify(held ? held.messageFor(FOR_ONE_LOCK) : message);
  process.exitCode = held ? EXIT.timeout : EXIT.error;
}
