/** Reads a printed drawing as a person would, knowing nothing of how it was made. */

/** Which way each character's strokes go: up, down, left, right. */
const STROKES = {
  "│": "ud",
  "─": "lr",
  "╯": "ul",
  "╰": "ur",
  "╮": "dl",
  "╭": "dr",
  "├": "udr",
  "┤": "udl",
  "┴": "ulr",
  "┬": "dlr",
  "┼": "udlr",
};
const goes = (character, way) => STROKES[character]?.includes(way) ?? false;

/** The revisions and folds in a drawing, each with those that its lines run down to. */
function read(text) {
  const lines = text.trimEnd().split("\n\n")[0].split("\n");
  const grid = lines.map((line) => /^[ @o*┊│─╯╰╮╭├┤┴┬┼]*/.exec(line)[0]);
  const stops = grid.map((cells, y) => {
    const x = cells.search(/[@o*┊]/);
    if (x < 0) return undefined;
    const caption = lines[y].slice(cells.length);
    const number = Number(/\d[\d,]*/.exec(caption)[0].replaceAll(",", ""));
    return { x, y, mark: cells[x], caption, [cells[x] === "┊" ? "count" : "rev"]: number };
  });
  const follow = (x, y) => {
    if (stops[y]?.x === x) return [stops[y]];
    const cells = grid[y] ?? "";
    if (!goes(cells[x], "u")) return [undefined];
    const exits = goes(cells[x], "d") ? [x] : [];
    for (const [way, step] of [
      ["l", -1],
      ["r", 1],
    ]) {
      // A sideways line passes behind an unbroken lane.
      for (let at = x; goes(cells[at], way) || (at !== x && cells[at] === "│"); ) {
        at += step;
        if (cells[at] !== "│" && goes(cells[at], "d")) exits.push(at);
      }
    }
    return exits.length > 0 ? exits.flatMap((exit) => follow(exit, y + 1)) : [undefined];
  };
  const found = stops.filter(Boolean);
  for (const stop of found) {
    const { x, y } = stop;
    stop.below = stops[y + 1]?.x === x || goes(grid[y + 1]?.[x], "u") ? follow(x, y + 1) : [];
  }
  return found;
}

function reach(starts, next) {
  const reached = new Set(starts);
  for (const each of reached) for (const other of next(each)) reached.add(other);
  return reached;
}

/** Everything untrue in a drawing of `a` and `b`. `history` has each revision's parents. */
export function untruths(text, history, a, b) {
  const stops = read(text);
  if (stops.some(({ below }) => below.includes(undefined))) return ["a line leads nowhere"];
  const found = [];
  const check = (isTrue, complaint) => isTrue || found.push(complaint);
  const ancestorsOf = (rev) => reach([rev], (each) => history[each]);
  const between = (top, bottoms) => {
    const above = new Set(bottoms);
    for (const rev of [...ancestorsOf(top)].sort((x, y) => x - y))
      if (history[rev].some((parent) => above.has(parent))) above.add(rev);
    return [...above].filter((rev) => rev !== top && !bottoms.includes(rev));
  };
  const [ofA, ofB] = [ancestorsOf(a), ancestorsOf(b)];
  const common = [...ofA].filter((rev) => ofB.has(rev));
  const notHeads = new Set(common.flatMap((rev) => history[rev]));
  const heads = common.filter((rev) => !notHeads.has(rev));
  const revisions = stops.filter(({ mark }) => mark !== "┊");
  const shown = revisions.map(({ rev }) => rev);
  for (const rev of [a, b, ...heads]) check(shown.includes(rev), `${rev} is missing`);

  for (const stop of revisions) {
    const { rev, mark, below } = stop;
    const rightMark = heads.includes(rev) ? "*" : [a, b].includes(rev) ? "@" : "o";
    check(mark === rightMark, `${rev} is marked ${mark}`);
    const real = ancestorsOf(rev);
    const drawn = new Set([...reach([stop], (each) => each.below)].map((each) => each.rev));
    for (const other of shown) {
      check(drawn.has(other) === real.has(other), `the ancestry of ${rev} and ${other} is wrong`);
      const isJoined = below.some((each) => each.rev === other);
      check(isJoined === history[rev].includes(other), `the line from ${rev} to ${other} is wrong`);
    }
    for (const fold of below.filter((each) => each.mark === "┊")) {
      const ends = fold.below.map((each) => each.rev);
      const inside = between(rev, ends);
      check(inside.length === fold.count, `${inside.length} lie below ${rev}, not ${fold.count}`);
      check(
        !inside.some((each) => shown.includes(each)),
        `the fold below ${rev} holds a shown one`,
      );
      check(!ends.some((end) => history[rev].includes(end)), `${rev} is folded off its parent`);
    }
  }
  const all = new Set([a, b, ...heads, ...between(a, heads), ...between(b, heads)]);
  const total = stops.reduce((sum, { count = 1 }) => sum + count, 0);
  check(total === all.size, `it adds up to ${total} revisions, not ${all.size}`);
  return found;
}
