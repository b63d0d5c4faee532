import type { Origin, Section, Statement } from "../syntax/statements.ts";
import { sourceOf } from "../system/errors.ts";

/** One assignment or `%unset` of a setting, as `Config.explain` lists it. */
export interface ConfigStep {
  /** The value given; null for an `%unset`. */
  readonly value: string | null;
  /** `file:line`, or a source such as `--config`. */
  readonly source: string;
  /** The `file:line` of each `%include` that led here, outermost first. */
  readonly includedFrom: readonly string[];
  /**
   * An `untrusted` step was ignored because of the file's owner, and a `plain` one because of
   * `HGPLAIN`.
   */
  readonly outcome: "won" | "overridden" | "untrusted" | "plain";
  /**
   * With `effective`, where a step comes from, unless it uses the option's main name. `computed` is
   * a default that hg works out where it uses the option, so its `value` is null. A `default`
   * step's `value` is null if the option has no default.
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
