/** Draws rows as a graph. Each edge runs down a lane of its own until it meets its revision. */
import type { Row } from "./outline.ts";

const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];
/** By the sum of the directions that leave a cell. */
const CORNERS = " ╵╷│╴╯╮┤╶╰╭├─┴┬┼";

export function draw(
  rows: Row[],
  describe: (rev: number) => { mark: string; text: string },
): string[] {
  /** The revision that each lane leads to. */
  const lanes: (number | undefined)[] = [];
  const laneFor = (rev: number) => {
    const lane = [lanes.indexOf(rev), lanes.indexOf(undefined), lanes.length].find(
      (at) => at >= 0,
    ) as number;
    lanes[lane] = rev;
    return lane;
  };
  const line = (cell: (lane: number) => string | undefined) =>
    lanes.map((rev, lane) => cell(lane) ?? (rev === undefined ? " " : "│")).join(" ");

  const lines = rows.flatMap(({ rev, parents, folded }) => {
    const own = laneFor(rev);
    const { mark, text } = describe(rev);
    const drawn = [[line((lane) => (lane === own ? mark : undefined)), text]];
    if (folded > 0) {
      const count = `${folded.toLocaleString("en")} more ${folded === 1 ? "revision" : "revisions"}`;
      drawn.push([line((lane) => (lane === own ? "┊" : undefined)), `(${count})`]);
    }
    const above = lanes.map((each) => each !== undefined);
    lanes[own] = parents.find((parent) => !lanes.includes(parent));
    const joined = [own, ...parents.map(laneFor)];
    if (joined.some((lane) => lane !== own)) drawn.push([junction(above, lanes, joined), ""]);
    while (lanes.length > 0 && lanes.at(-1) === undefined) lanes.pop();
    return drawn;
  });
  const width = Math.max(...lines.map(([picture = ""]) => picture.length));
  return lines.map(([picture = "", text]) => `${picture.padEnd(width)}  ${text}`.trimEnd());
}

function junction(above: boolean[], below: (number | undefined)[], joined: number[]): string {
  const [first, last] = [Math.min(...joined), Math.max(...joined)];
  const cells = below.map((rev, lane) => {
    const vertical = (above[lane] ? UP : 0) + (rev === undefined ? 0 : DOWN);
    const horizontal =
      (lane > first && lane <= last ? LEFT : 0) + (lane >= first && lane < last ? RIGHT : 0);
    // A lane that is only crossed stays unbroken.
    const isCrossed = vertical !== 0 && !joined.includes(lane);
    return (
      CORNERS.charAt(isCrossed ? vertical : vertical + horizontal) +
      (horizontal & RIGHT ? "─" : " ")
    );
  });
  return cells.join("").trimEnd();
}
