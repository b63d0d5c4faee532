import { deepStrictEqual } from "node:assert";
import { Repository } from "hgkit";
import { inTurns, printTable } from "../measure.ts";
import { hgPython, hgScript, startPeer } from "../peers.ts";
import { type Pair, workloads } from "./workloads.ts";

/** Past this many heads, hg's `ancestor` leaves C for Python, which would flatter us. */
const MAX_HEADS_IN_C = 24;
const PASSES = 10;

function microseconds(ask: (a: number, b: number) => unknown, pairs: Pair[]): number {
  const start = performance.now();
  for (let pass = 0; pass < PASSES; pass++) for (const pair of pairs) ask(pair[0], pair[1]);
  return ((performance.now() - start) * 1000) / pairs.length / PASSES;
}

export async function benchmarkQueries(root: string): Promise<void> {
  const { changelog } = Repository.open(root);
  const { graph } = changelog;
  const mercurial = startPeer(hgPython(), hgScript("graph_peer"), root);
  const queries = {
    heads: (a: number, b: number) => graph.commonAncestorHeads(a, b),
    ancestor: (a: number, b: number) => changelog.ancestor(a, b),
    isAncestor: (a: number, b: number) => graph.isAncestor(a, b),
  };
  const rows: (string | number)[][] = [];
  for (const [workload, all] of Object.entries(workloads(graph))) {
    for (const [query, ask] of Object.entries(queries)) {
      const askHg = async (pairs: Pair[], timed: boolean) =>
        JSON.parse(await mercurial.ask(JSON.stringify({ query, pairs, timed })));
      deepStrictEqual(
        all.map(([a, b]) => ask(a, b)),
        await askHg(all, false),
      );
      const pairs = all.filter(
        ([a, b]) => query !== "ancestor" || queries.heads(a, b).length <= MAX_HEADS_IN_C,
      );
      const { ours, theirs } = await inTurns(5, {
        ours: () => microseconds(ask, pairs),
        theirs: () => askHg(pairs, true),
      });
      rows.push([workload, query, ours, theirs, theirs / ours]);
    }
  }
  await mercurial.close();
  const title = `Queries on ${graph.length.toLocaleString("en")} revisions`;
  printTable(title, ["Pairs", "Query", "hgkit µs", "hg µs", "Times hg"], rows);
}
