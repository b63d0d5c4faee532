import type { Origin, Section, Statement } from "../syntax/statements.ts";
import { sourceOf } from "../system/errors.ts";

/** One assignment or `%unset` in a setting's story. */
export interface ConfigStep {
  /** The value given; null for an `%unset`. */
  readonly value: string | null;
  /** `file:line`, or a source such as `--config`. */
  readonly source: string;
  /** The `file:line` of each `%include` that led here, outermost first. */
  readonly includedFrom: readonly string[];
  /** `untrusted` and `plain` steps were ignored, for the file's owner or for `HGPLAIN`. */
  readonly outcome: "won" | "overridden" | "untrusted" | "plain";
  /**
   * With `effective`, how a step that isn't this very name's bears on it. `computed` is a default
   * that hg works out where it uses the option, so its value is null, as is that of no default.
   */
  readonly via?: "second-name" | "tweakdefaults" | "default" | "computed";
}

export function explain(section: Section, name: string): ConfigStep[] {
  const statements = section.byName.get(name) ?? [];
  const winner = statements.findLast((statement) => !section.whyIgnored(statement));
  return statements.map((statement) => stepOf(statement, section.whyIgnored(statement), winner));
}

export function stepOf(
  statement: Statement,
  whyIgnored: "untrusted" | "plain" | undefined,
  winner: Statement | undefined,
): ConfigStep {
  return {
    value: statement.value ?? null,
    source: sourceOf(statement.origin.path, statement.line),
    includedFrom: includeChain(statement.origin),
    outcome: whyIgnored ?? (statement === winner ? "won" : "overridden"),
  };
}

function includeChain({ includedBy }: Origin): string[] {
  if (!includedBy) return [];
  return [...includeChain(includedBy.origin), sourceOf(includedBy.origin.path, includedBy.line)];
}
