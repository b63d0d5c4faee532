/** What to do about a lock, as data. This is the one place that puts it into words. */
import { printable } from "@hgkit/system";

export type Step =
  /** For a live holder. `host` is given if that is another machine or container. */
  | { readonly kind: "wait"; readonly pid: number; readonly host?: string | undefined }
  /** `condition` is what the user must be sure of first, such as "if it has ended,". */
  | { readonly kind: "force"; readonly path: string; readonly condition?: string }
  /** For a lock that only a witness shows stale. */
  | { readonly kind: "break"; readonly isAfterTtl: boolean }
  | { readonly kind: "recover" }
  | { readonly kind: "text"; readonly text: string };

/** How the reader takes each step. A program has no command to run, and a shell's user has. */
export interface Commands {
  force(path: string): string;
  readonly break?: string;
  readonly recover: string;
}

export const FOR_PROGRAMS: Commands = {
  force: (path) => `break ${path} by force`,
  recover: "hg recover",
};

/** The fields of a status that say what to do. */
export function advise(...steps: Step[]): { advice: string | null; steps: Step[] } {
  return { advice: wordAdvice(steps, FOR_PROGRAMS), steps };
}

export function wordAdvice(steps: readonly Step[], commands: Commands): string | null {
  if (steps.length === 0) return null;
  return printable(steps.map((step) => wordStep(step, commands)).join("; then "));
}

function wordStep(step: Step, commands: Commands): string {
  switch (step.kind) {
    case "wait":
      return `wait for process ${step.pid}${step.host ? ` on ${step.host}` : ""}, or end it`;
    case "force":
      return `${step.condition ? `${step.condition} ` : ""}${commands.force(step.path)}`;
    case "break": {
      const when = step.isAfterTtl ? ", after one more TTL" : "";
      const how = commands.break ? `, so run: ${commands.break}` : "";
      return `hgkit's next writer or break removes it${when}; hg can't${how}`;
    }
    case "recover":
      return `run: ${commands.recover}`;
    case "text":
      return step.text;
  }
}
