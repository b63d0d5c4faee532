import type { Repository } from "@hgkit/repo";
import { describer, oneLine } from "./describe.ts";
import { draw } from "./draw.ts";
import { outline } from "./outline.ts";

export function picture(repo: Repository, a: number, b: number): string[] {
  const describe = describer(repo);
  const { graph } = repo.changelog;
  const [heads, base] = [graph.commonAncestorHeads(a, b), repo.changelog.ancestor(a, b)];
  const lines = draw(outline(graph, [a, b], heads), (rev) => {
    const text = oneLine(describe(rev));
    if (!heads.includes(rev)) return { mark: rev === a || rev === b ? "@" : "o", text };
    const depth = heads.length > 1 ? `, depth ${graph.depth(rev)}` : "";
    return {
      mark: "*",
      text: `${text}  <- ${rev === base ? "merge base" : "common head"}${depth}`,
    };
  });
  if (heads.length === 0) lines.push("", "They have no common ancestor.");
  if (heads.length > 1)
    lines.push(
      "",
      `Of ${heads.length} common heads hg picks the deepest, and then the smallest node.`,
    );
  return lines;
}
