/** Puts words to the drawing of two revisions, and fits it to the terminal. */
import type { Repository } from "@hgkit/repo";
import { cut, wrap } from "./cells.ts";
import { describer, oneLine } from "./describe.ts";
import { draw, type Line } from "./draw.ts";
import { outline } from "./outline.ts";

interface Caption {
  readonly text: string;
  /** How few cells the text may be cut to. */
  readonly least: number;
  /** Ways to end the line, longest first. An ending is never cut. */
  readonly endings: string[];
}

const GAP = "  ";

export function picture(repo: Repository, a: number, b: number, width = outputWidth()): string[] {
  const describe = describer(repo);
  const { graph } = repo.changelog;
  const [heads, base] = [graph.commonAncestorHeads(a, b), repo.changelog.ancestor(a, b)];
  const markOf = (rev: number) => (heads.includes(rev) ? "*" : rev === a || rev === b ? "@" : "o");
  const labelsOf = (rev: number) => {
    if (!heads.includes(rev)) return [""];
    const label = `${GAP}<- ${rev === base ? "merge base" : "common head"}`;
    return heads.length > 1 ? [`${label}, depth ${graph.depth(rev)}`, label] : [label];
  };
  const captionOf = ({ rev, folded }: Line): Caption =>
    rev === undefined
      ? { text: "", least: 0, endings: folded ? countsOf(folded) : [""] }
      : { text: oneLine(describe(rev)), least: `${rev}:…`.length, endings: labelsOf(rev) };

  const drawn = draw(outline(graph, [a, b], heads), markOf);
  const margin = Math.max(...drawn.map(({ lanes }) => lanes.length)) + GAP.length;
  const fitted = drawn.flatMap((line) => {
    const caption = fit(captionOf(line), width - margin);
    return caption === undefined ? [] : [(line.lanes.padEnd(margin) + caption).trimEnd()];
  });
  const lines = fitted.length === drawn.length ? fitted : wrap(inWords(base), width);
  const closing = closingSentence(heads.length);
  return closing ? [...lines, "", ...wrap(closing, width)] : lines;
}

/** A terminal that doesn't know its size reports 0. */
function outputWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Infinity;
}

function countsOf(folded: number): string[] {
  const more = `${folded.toLocaleString("en")} more`;
  return [`(${more} ${folded === 1 ? "revision" : "revisions"})`, `(${more})`];
}

function fit({ text, least, endings }: Caption, room: number): string | undefined {
  const ending = endings.find(({ length }) => least + length <= room);
  return ending === undefined ? undefined : cut(text, room - ending.length) + ending;
}

/** Replaces a drawing that doesn't fit, since cutting or wrapping it would misstate the history. */
function inWords(base: number): string {
  const answer = base < 0 ? "" : ` The merge base is ${base}.`;
  return `The terminal is too narrow for the drawing.${answer}`;
}

function closingSentence(heads: number): string | undefined {
  if (heads === 0) return "They have no common ancestor.";
  if (heads === 1) return undefined;
  return `Of ${heads} common heads hg picks the deepest, and then the smallest node.`;
}
