import { execFileSync } from "node:child_process";
import { ENV, hg, scratchFolder } from "../peers.ts";
import { seededRandom } from "./workloads.ts";

const REVISIONS = 20_000;

/** Has hg build a main line with topic branches that fork from its recent past and merge back. */
export function generateRepository(): string {
  const below = seededRandom(2);
  const dag = ["+1"];
  const mainLine = [0];
  const topics: number[] = [];
  let count = 1;
  // In `hg debugbuilddag`, `*N` adds a child of the revision N back, and `*N/M` a merge.
  const add = (...parents: number[]) => {
    dag.push(`*${parents.map((parent) => count - parent).join("/")}`);
    return count++;
  };
  while (count < REVISIONS) {
    let topic = mainLine.at(-1 - below(Math.min(mainLine.length, 50))) ?? 0;
    for (let commits = 1 + below(5); commits > 0; commits--) topic = add(topic);
    topics.push(topic);
    if (topics.length > 10)
      mainLine.push(add(mainLine.at(-1) ?? 0, ...topics.splice(below(topics.length), 1)));
  }
  const root = scratchFolder();
  hg("init", root);
  execFileSync("hg", ["-R", root, "debugbuilddag"], { env: ENV, input: dag.join(" ") });
  return root;
}
