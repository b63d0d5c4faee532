import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { inTurns, printTable, wholeProcessMs } from "../measure.ts";
import { HGKIT } from "../peers.ts";
import { generateRepository } from "./generate.ts";
import { benchmarkNames } from "./names.ts";
import { benchmarkQueries } from "./queries.ts";

export async function benchmarkGraph(given: string[]): Promise<void> {
  const footprint = fileURLToPath(new URL("footprint.js", import.meta.url));
  const rows: (string | number)[][] = [];
  const roots = given.length > 0 ? given : [generateRepository()];
  for (const root of roots) {
    await benchmarkQueries(root);
    // Without its caches, hg takes minutes over a large history.
    if (root === roots[0]) await benchmarkNames(root);
    const report = execFileSync(process.execPath, ["--expose-gc", footprint, root], {
      encoding: "utf8",
    });
    const [length, ...figures] = JSON.parse(report) as [number, ...number[]];
    const revs = [String(length >> 1), "tip"];
    const { ours, theirs } = await inTurns(11, {
      ours: () => wholeProcessMs(process.execPath, HGKIT, "ancestor", "-R", root, ...revs),
      theirs: () => wholeProcessMs("hg", "debugancestor", "-R", root, ...revs),
    });
    rows.push([length.toLocaleString("en"), ...figures, ours, theirs, theirs / ours]);
  }
  const header = ["Revisions", "Load ms", "Refresh ms", "Bytes a revision"];
  printTable(
    "Loading, and the whole process",
    [...header, "`hgkit ancestor` ms", "`hg debugancestor` ms", "Times quicker"],
    rows,
  );
}
