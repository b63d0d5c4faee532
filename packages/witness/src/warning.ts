import { statSync } from "node:fs";
import { dirname } from "node:path";
import { printable, quietly } from "@hgkit/system";

const NO_LINKS = "its disk can't make a hard link to a symlink";

const warnedDisks = new Set<number | undefined>();

/** Once for each disk. The lock works all the same, as it does in hg. */
export function warnOfNoWitness({ path }: { path: string }, why = NO_LINKS): void {
  const disk = quietly(() => statSync(dirname(path)).dev);
  if (warnedDisks.has(disk)) return;
  warnedDisks.add(disk);
  const warning = `${path} gets no witness: ${why}; after a crash in another container or machine, it will need force`;
  process.emitWarning(printable(warning), { code: "HGKIT_NO_WITNESS" });
}
