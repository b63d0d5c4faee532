import { type Config, type ConfigFinding, ConfigSyntaxError } from "@hgkit/config";
import { printable } from "@hgkit/lock";
import { EXIT, notify, printJson, printLines } from "../output.ts";

export function checkConfig(read: () => Config, json: boolean | undefined): void {
  const findings = findingsIn(read);
  if (json) printJson(findings);
  else printLines(findings.map(describe));
  if (findings.length > 0) process.exitCode = EXIT.no;
}

function findingsIn(read: () => Config): (Omit<ConfigFinding, "code"> & { code: string })[] {
  try {
    const config = read();
    for (const { message } of config.warnings) notify(message);
    return config.check();
  } catch (error) {
    if (!(error instanceof ConfigSyntaxError) || error.line === undefined) throw error;
    const source = `${error.path}:${error.line}`;
    const problem = error.message
      .slice(error.message.indexOf(`:${error.line}: `))
      .replace(/^:\d+: /, "");
    return [{ code: "syntax", source, section: null, name: null, problem, suggestion: null }];
  }
}

function describe({ source, problem, suggestion }: Omit<ConfigFinding, "code">): string {
  return printable(
    `${source}: ${problem}${suggestion === null ? "" : `; did you mean "${suggestion}"?`}`,
  );
}
