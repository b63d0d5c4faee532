/**
 * A prompt or a status bar runs a plain `hgkit summary` all day, so it has a small file of its own.
 */
import { openForReading } from "../open.ts";
import { print, reportFailure } from "../output.ts";
import { summary } from "./summary-text.ts";

/**
 * Does nothing, and gives false, unless the words are `summary`, and at most `--json` and
 * `-R PATH`.
 */
export function runIfPlain(args: readonly string[]): boolean {
  const at = args.indexOf("-R");
  const repository = at < 0 ? undefined : (args[at + 1] ?? "");
  const rest = (at < 0 ? args : args.toSpliced(at, 2)).join("\0");
  const isOdd = repository !== undefined && /^$|^-|\ufffd/.test(repository);
  if (isOdd || !["summary", "summary\0--json"].includes(rest)) return false;
  try {
    print(summary(openForReading({ repository }), { json: rest.endsWith("--json") }));
  } catch (error) {
    reportFailure(error);
  }
  return true;
}
