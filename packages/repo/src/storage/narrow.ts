import type { Layout } from "../disk/layout.ts";
import { numberedLines, type StateFiles, trimmed } from "../disk/state-files.ts";

export const isNarrow = ({ requirements }: Layout) => requirements.has("narrowhg-experimental");

/** Whether a narrow clone lacks the history of this top-level file. */
export function isNarrowedOut(files: StateFiles, name: string): boolean {
  if (!isNarrow(files.layout)) return false;
  const covering = ["path:", "path:.", `path:${name}`, "rootfilesin:", "rootfilesin:."];
  const coveredIn = new Set<string>();
  let section = "[include]";
  for (const [raw] of numberedLines(files.text(files.inStore("narrowspec")))) {
    const line = trimmed(raw);
    if (line.startsWith("[")) section = line;
    else if (covering.includes(line)) coveredIn.add(section);
  }
  return !coveredIn.has("[include]") || coveredIn.has("[exclude]");
}
