import {
  type Config,
  type ConfigFinding,
  ConfigReadError,
  ConfigSyntaxError,
  EncodingError,
} from "@hgkit/config";
import { printable, quietly } from "@hgkit/system";
import { InvalidArgumentError } from "commander";
import { EXIT, notify, printJson, printLines } from "../output.ts";

type Finding = Omit<ConfigFinding, "code"> & { code: ConfigFinding["code"] | "syntax" };

/**
 * The codes that `--ignore` takes. `syntax` and `unreadable` stop hg, so they can't be ignored. A
 * syntax error stops the check as well.
 */
const IGNORABLE: Record<Exclude<Finding["code"], "syntax" | "unreadable">, true> = {
  "unknown-section": true,
  "unknown-name": true,
  "wrong-section": true,
  "wrong-type": true,
  "unknown-value": true,
  "stray-text": true,
  "missing-include": true,
  continuation: true,
  extension: true,
};

export function collectCodes(text: string, earlier: string[] = []): string[] {
  const codes = text.split(",");
  if (codes.every((code) => Object.hasOwn(IGNORABLE, code))) return [...earlier, ...codes];
  throw new InvalidArgumentError(`Give one of: ${Object.keys(IGNORABLE).join(", ")}.`);
}

export function checkConfig(
  read: () => Config,
  flags: { json?: boolean; ignore?: string[] },
): void {
  const findings = findingsIn(read).filter(({ code }) => !flags.ignore?.includes(code));
  if (flags.json) printJson(findings);
  else printLines(findings.map(describe));
  if (findings.length > 0) process.exitCode = EXIT.no;
}

/** After an edit, which stands whatever is found. */
export function warnOfMistakesIn(read: () => Config, section: string, name: string): void {
  for (const finding of quietly(() => read().check()) ?? []) {
    if (
      finding.section === section &&
      (finding.name === name || finding.code === "unknown-section")
    )
      notify(describe(finding));
  }
}

function findingsIn(read: () => Config): Finding[] {
  try {
    const config = read();
    const findings = config.check();
    const isFound = (path: string) =>
      findings.some(({ code, source }) => code === "unreadable" && source === `${path}:1`);
    for (const { message, path } of config.warnings) if (!isFound(path)) notify(message);
    return findings;
  } catch (error) {
    if (!(error instanceof ConfigSyntaxError || error instanceof ConfigReadError)) throw error;
    // Without a line, the fault is in the command's own arguments.
    const line = error.line ?? (error instanceof EncodingError ? 1 : undefined);
    if (line === undefined) throw error;
    const code = error instanceof ConfigSyntaxError ? "syntax" : "unreadable";
    const nothing = { section: null, name: null, suggestion: null, correction: null };
    return [{ code, source: `${error.path}:${line}`, problem: error.problem, ...nothing }];
  }
}

function describe({ code, source, section, problem, suggestion, correction }: Finding): string {
  // A setting with no header has its section as the suggestion, and the correction names that.
  const isHeaderLost = section === "" && code === "unknown-section" && correction !== null;
  const question = suggestion === null || isHeaderLost ? "" : `; did you mean "${suggestion}"?`;
  // A misspelt option's corrected line adds nothing to the suggestion, so it isn't shown.
  const isMisspeltOption = code === "unknown-name" && section !== "hooks";
  if (correction === null || isMisspeltOption) return printable(`${source}: ${problem}${question}`);
  const [first, second] = correction.split("\n");
  const advice = second === undefined ? `: ${first}` : ` under ${first}: ${second}`;
  return printable(`${source}: ${problem}${question ? `${question} Write` : "; write"}${advice}`);
}
