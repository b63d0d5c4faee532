import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { AncestorGenerator, commonAncestor, createDepthOf } from "../src/index.ts";
import { histories, modelOf } from "./model.ts";

const from = (table) => (vertex) => table[vertex] ?? [];

test("generations and the common ancestor agree with the model", () => {
  const property = fc.property(histories, fc.nat(), fc.nat(), (history, x, y) => {
    const model = modelOf(history);
    const [a, b] = [x % history.length, y % history.length];
    const expected = Array.from({ length: model.depths[a] + 1 }, (_, depth) => ({
      depth,
      vertices: new Set(model.below([a]).filter((rev) => model.depths[rev] === depth)),
    }));
    expect([...new AncestorGenerator(a, model.parents)]).toEqual(expected.reverse());
    const deepest = model.deepest([a, b]);
    expect(deepest.length ? deepest : [null]).toContain(commonAncestor(a, b, model.parents));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("a tie goes to the first found, among any number of parents", () => {
  const parentsOf = from({ a: ["x", "y", "z"], b: ["z", "y"] });
  expect([commonAncestor("a", "b", parentsOf), commonAncestor("b", "a", parentsOf)]).toEqual([
    "y",
    "z",
  ]);
});

test.each([0, "", false, Number.NaN, {}])("%j works as a vertex", (root) => {
  expect(commonAncestor("a", "b", (vertex) => (Object.is(vertex, root) ? [] : [root]))).toBe(root);
});

test("with depthOf, only the vertices above the answer are visited", () => {
  const parentsOf = vi.fn((vertex) => [vertex === "side" ? 1e9 - 3 : vertex - 1]);
  const depthOf = (vertex) => (vertex === "side" ? 1e9 - 2 : vertex);
  expect(commonAncestor(1e9, "side", parentsOf, { depthOf })).toBe(1e9 - 3);
  expect(parentsOf).toHaveBeenCalledTimes(4);
});

test("depths are worked out once, without recursion, and can be shared", () => {
  let calls = 0;
  const parentsOf = (vertex) => {
    calls++;
    return vertex > 0 ? [vertex - 1] : [];
  };
  const depthOf = createDepthOf(parentsOf);
  for (const top of [200_000, 100_000])
    expect(commonAncestor(top, top - 1, parentsOf, { depthOf })).toBe(top - 1);
  expect(calls).toBe(200_001 + 2);
});

test("a cycle is an error that names a vertex, with or without depthOf", () => {
  const parentsOf = from({ top: ["a"], a: ["b"], b: ["a"] });
  const depthOf = (vertex) => ({ top: 3, a: 2, b: 1 })[vertex];
  for (const options of [{}, { depthOf }]) {
    expect(() => [...new AncestorGenerator("top", parentsOf, options)]).toThrow(/cycle.*"a"/);
  }
});
