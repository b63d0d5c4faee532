import type { Repository } from "@hgkit/repo";
import { describer, oneLine } from "./describe.ts";
import { draw, type Line } from "./draw.ts";
import { outline } from "./outline.ts";

export function picture(repo: Repository, a: number, b: number): string[] {
  const describe = describer(repo);
  const { graph } = repo.changelog;
  const [heads, base] = [graph.commonAncestorHeads(a, b), repo.changelog.ancestor(a, b)];
  const markOf = (rev: number) => (heads.includes(rev) ? "*" : rev === a || rev === b ? "@" : "o");
  const textOf = ({ rev, folded }: Line) => {
    if (folded) return `(${folded.toLocaleString("en")} more revision${folded === 1 ? "" : "s"})`;
    if (rev === undefined) return "";
    const text = oneLine(describe(rev));
    if (!heads.includes(rev)) return text;
    const depth = heads.length > 1 ? `, depth ${graph.depth(rev)}` : "";
    return `${text}  <- ${rev === base ? "merge base" : "common head"}${depth}`;
  };
  const drawn = draw(outline(graph, [a, b], heads), markOf);
  const width = Math.max(...drawn.map(({ lanes }) => lanes.length));
  const lines = drawn.map((line) => `${line.lanes.padEnd(width)}  ${textOf(line)}`.trimEnd());
  if (heads.length === 0) lines.push("", "They have no common ancestor.");
  if (heads.length > 1)
    lines.push(
      "",
      `Of ${heads.length} common heads hg picks the deepest, and then the smallest node.`,
    );
  return lines;
}
