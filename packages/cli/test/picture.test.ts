import { RevGraph } from "@hgkit/graph";
import { expect, test } from "vitest";
import { picture } from "../src/history/picture.ts";
import { untruths } from "./reader.ts";

/** Gives a function that picks a whole number below its argument. */
function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** A few branches that grow, fork and merge each other, now and then from a new root. */
function tangled(pick) {
  const [length, branches, merges] = [2 + pick(70), 1 + pick(6), pick(60)];
  const tips = Array(branches).fill(0);
  const history = [[]];
  for (let rev = 1; rev < length; rev++) {
    const branch = pick(branches);
    const first = pick(10) === 0 ? pick(rev) : tips[branch];
    const second = pick(3) === 0 ? pick(rev) : tips[pick(branches)];
    history.push(pick(40) === 0 ? [] : pick(100) < merges ? [first, second] : [first]);
    tips[branch] = rev;
  }
  return { history, a: length - 1, b: pick(2) ? tips[pick(branches)] : pick(length) };
}

/** Two branches that each merge the same topics, in their own order. */
function sharedTopics(pick, topics = 2 + pick(14)) {
  const history = [[], ...Array.from({ length: topics }, () => [0])];
  const [a, b] = [0, 1].map(() => {
    const open = Array.from({ length: topics }, (_, topic) => topic + 1);
    const take = () => open.splice(pick(open.length), 1)[0];
    while (open.length > 1) {
      const merged = take();
      open.push(history.push([merged, pick(8) ? take() : 1 + pick(topics)]) - 1);
      for (let more = pick(2) * pick(5); more > 0; more--)
        open.push(history.push([open.pop()]) - 1);
    }
    return open[0];
  });
  return { history, a, b };
}

function drawingOf({ history, a, b }, width = Infinity, description = "text") {
  const [p1, p2] = [0, 1].map((which) => history.map((parents) => parents[which] ?? -1));
  const graph = RevGraph.fromParents(p1, p2);
  const changelog = {
    graph,
    ancestor: () => graph.deepestCommonAncestors(a, b)[0] ?? -1,
    changeset: (rev) => ({ rev, node: "f".repeat(40), branch: "default", description }),
  };
  return picture({ changelog, tags: () => [], bookmarks: () => [] }, a, b, width);
}

test.each([
  ["tangled branches", tangled],
  ["branches that merge the same topics", sharedTopics],
])("drawings of %s read back as the graph", (_name, generate) => {
  const pick = seeded(1);
  const wrong = Array.from({ length: 1500 }, () => generate(pick)).flatMap((each) => {
    const text = drawingOf(each).join("\n");
    const found = untruths(text, each.history, each.a, each.b);
    return found.length > 0 ? [`${JSON.stringify(each)}\n${text}\n${found.join("\n")}`] : [];
  });
  expect(wrong.length, wrong[0]).toBe(0);
});

test("75 common heads take few lanes, and little more than a line each", () => {
  const lines = drawingOf(sharedTopics(seeded(1), 75));
  expect(lines.filter((line) => line.includes("*"))).toHaveLength(75);
  expect(lines.length).toBeLessThan(120);
  expect(Math.max(...lines.map((line) => line.search(/\d/)))).toBeLessThan(20);
});

test("at any width the drawing is whole and true, or gives way to words", () => {
  const pick = seeded(2);
  const outcomes = new Set();
  for (let width = 1; width <= 90; width++) {
    const each = sharedTopics(pick);
    const lines = drawingOf(each, width);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(width);
    const text = lines.join("\n");
    const isDrawn = text.includes("<- merge base");
    if (isDrawn) expect(untruths(text, each.history, each.a, each.b)).toEqual([]);
    else expect(text.replace(/\s/g, "")).toMatch(/^Theterminalistoonarrow.*Themergebaseis\d+\./);
    outcomes.add(isDrawn);
  }
  expect([...outcomes]).toEqual([false, true]);
});

test.each([
  ["漢", 2],
  ["🎉", 2],
  ["❤\ufe0f", 2],
  ["🇳🇴", 2],
  ["e\u0301", 1],
  ["👩\u200d💻", 4],
])("%s takes %i cells and is never split", (character, cells) => {
  const start = "@  1:ffffffffffff (default) ";
  for (const room of [8, 9]) {
    const pair = { history: [[], [0]], a: 1, b: 0 };
    const [line] = drawingOf(pair, start.length + room + 1, character.repeat(15));
    expect(line).toBe(`${start}${character.repeat(Math.floor(room / cells))}…`);
  }
});
