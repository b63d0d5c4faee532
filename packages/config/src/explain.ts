import { sourceOf } from "./errors.ts";
import type { Origin, Section } from "./statements.ts";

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
}

export function explain(section: Section, name: string): ConfigStep[] {
  const statements = section.byName.get(name) ?? [];
  const winner = statements.findLast((statement) => !section.whyIgnored(statement));
  return statements.map((statement) => ({
    value: statement.value ?? null,
    source: sourceOf(statement.origin.path, statement.line),
    includedFrom: includeChain(statement.origin),
    outcome: section.whyIgnored(statement) ?? (statement === winner ? "won" : "overridden"),
  }));
}

function includeChain({ includedBy }: Origin): string[] {
  if (!includedBy) return [];
  return [...includeChain(includedBy.origin), sourceOf(includedBy.origin.path, includedBy.line)];
}
