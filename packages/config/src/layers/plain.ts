import { trimmed } from "../syntax/space.ts";
import type { Origin } from "../syntax/statements.ts";
import type { Host } from "../system/host.ts";

const OUTPUT_SECTIONS = ["defaults", "commands", "command-templates"];
const ALIAS_SECTIONS = ["alias", "revsetalias", "templatealias"];
const UI_OUTPUT = new Set([
  "debug",
  "fallbackencoding",
  "logtemplate",
  "message-output",
  "quiet",
  "slash",
  "statuscopies",
  "style",
  "traceback",
  "verbose",
]);

/**
 * Which settings of files `HGPLAIN` drops. `HGPLAINEXCEPT` turns it on too, and can spare aliases.
 */
export function plainFilter(host: Host): Origin["drops"] {
  if (spares(host, undefined)) return undefined;
  const dropped = [...OUTPUT_SECTIONS, ...ALIAS_SECTIONS.filter((name) => !spares(host, name))];
  return (section, name) => (section === "ui" ? UI_OUTPUT.has(name) : dropped.includes(section));
}

/** Whether hg isn't plain at all, or makes an exception for this feature. */
export function spares(host: Host, feature: string | undefined): boolean {
  const exceptions = host.variable("HGPLAINEXCEPT");
  if (exceptions === undefined) return host.variable("HGPLAIN") === undefined;
  return feature !== undefined && trimmed(exceptions).split(",").includes(feature);
}
