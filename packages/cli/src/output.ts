import { CommanderError } from "commander";
import { describeError, errorCode, type LockStatus, printable } from "../../lock/src/index.ts";

export const EXIT = { no: 1, error: 2, timeout: 75 } as const;

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

export function printJson(value: unknown): void {
  // JSON.stringify leaves C1 controls and text-reordering marks as they are.
  const asEscape = (character: string) =>
    printable(character) === character
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  printLines([JSON.stringify(value, null, 2).replace(/[^\n -~]/g, asEscape)]);
}

/** Waiting, warnings and errors. */
export function notify(message: string): void {
  process.stderr.write(`hgkit: ${printable(message)}\n`);
}

export function sayWaiting({ path, summary, advice, state }: LockStatus): void {
  notify(`waiting for ${path}: ${summary}`);
  if (state !== "held" && advice !== null) notify(advice);
}

export function writeUsageError(text: string, write: (text: string) => void): void {
  // A mistyped option is echoed, and may hold a URL with a password.
  const withoutPasswords = text.replace(/:(?!\/\/)\S*@/g, ":***@");
  write(
    withoutPasswords
      .split("\n")
      .map(printable)
      .join("\n")
      .replace(/^error:/, "hgkit:"),
  );
}

export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed it already.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.error;
    return;
  }
  notify(error instanceof Error ? error.message : String(error));
  // By code, because network locks come from another bundle, with its own classes.
  process.exitCode = errorCode(error) === "LOCK_HELD" ? EXIT.timeout : EXIT.error;
}

/** A reader that has seen enough, such as `head`, is no failure, and must not cut a lock short. */
export function surviveClosedPipes(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error) => {
    if (errorCode(error) === "EPIPE") return;
    reportFailure(new Error(`cannot write the result: ${describeError(error)}`));
  });
}
