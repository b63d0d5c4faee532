import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { ChainIndex } from "../src/chain-index.ts";
import { GraphInvalidError, GraphRangeError, RevGraph } from "../src/index.ts";
import { histories, modelOf } from "./model.ts";

const graphOf = (history) =>
  RevGraph.fromParents(
    history.map(([p1]) => p1),
    history.map(([, p2]) => p2),
  );

test("every pair agrees with the model, on a fresh graph and on one with its index", () => {
  const property = fc.property(histories, (history) => {
    const [model, warm] = [modelOf(history), graphOf(history)];
    const revs = [-1, ...model.all];
    const answers = (graph) =>
      revs.flatMap((a) =>
        revs.map((b) => `${graph().commonAncestorHeads(a, b)} ${graph().isAncestor(a, b)}`),
      );
    const expected = revs.flatMap((a) =>
      revs.map((b) => `${model.common([a, b])} ${model.isAncestor(a, b)}`),
    );
    expect(answers(() => warm)).toEqual(expected);
    expect(answers(() => graphOf(history))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test("every operation on sets agrees with the model", () => {
  const draws = fc.array(fc.nat(), { minLength: 1, maxLength: 4 });
  const property = fc.property(histories, draws, draws, (history, ...drawn) => {
    const [model, graph] = [modelOf(history), graphOf(history)];
    const [xs, ys] = drawn.map((set) =>
      set.map((draw) => history.length - 1 - (draw % (history.length + 1))),
    );
    for (let pass = 0; pass < 4; pass++)
      expect(graph.commonAncestorHeads(...xs)).toEqual(model.common(xs));
    expect(graph.deepestCommonAncestors(...ys)).toEqual(model.deepest(ys));
    expect([...graph.ancestors(xs)]).toEqual(model.below(xs).reverse());
    expect(graph.descendants(new Set(xs))).toEqual(model.above(xs));
    expect(graph.range(xs, ys)).toEqual(
      model.above(xs).filter((rev) => model.below(ys).includes(rev)),
    );
    expect(graph.only(xs, ys[0])).toEqual(
      model.below(xs).filter((rev) => !model.isAncestor(rev, ys[0])),
    );
    expect([graph.heads(), graph.heads(xs)]).toEqual([model.heads(model.all), model.heads(xs)]);
    expect(model.all.map((rev) => graph.depth(rev))).toEqual(model.depths);
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
});

test("there is no cap on the number of heads", () => {
  const history = Array.from({ length: 500 }, () => [-1, -1]);
  const mergeAll = () => {
    for (let root = 0; root < 500; root++) history.push([root ? history.length - 1 : -1, root]);
    return history.length - 1;
  };
  const [a, b] = [mergeAll(), mergeAll()];
  const graph = graphOf(history);
  for (let pass = 0; pass < 5; pass++) expect(graph.commonAncestorHeads(a, b)).toHaveLength(500);
});

test("the index serves many queries, but isn't built for one", () => {
  using indexed = vi.spyOn(ChainIndex.prototype, "commonHeads");
  const graph = graphOf([
    [-1, -1],
    [0, -1],
    [0, -1],
  ]);
  graph.commonAncestorHeads(1, 2);
  expect(indexed).not.toHaveBeenCalled();
  for (let query = 0; query < 10; query++) graph.commonAncestorHeads(1, 2);
  expect(indexed).toHaveBeenCalled();
});

test("an empty graph has only the null revision", () => {
  const graph = graphOf([]);
  expect([graph.heads(), graph.commonAncestorHeads(-1, -1), graph.isAncestor(-1, -1)]).toEqual([
    [],
    [],
    true,
  ]);
});

test.each([2, -2, 0.5, Number.NaN, "1"])("revision %j is a clear error", (rev) => {
  const graph = graphOf([
    [-1, -1],
    [0, -1],
  ]);
  expect(() => graph.isAncestor(0, rev)).toThrow(GraphRangeError);
  expect(() => graph.commonAncestorHeads(0, 1, rev)).toThrow("from -1 to 1");
  expect(() => graph.ancestors([rev])).toThrow(GraphRangeError);
});

test.each([[[-1, 1]], [[-1, -2]], [[-1, 0.5]], [[-1, 2 ** 32]], [[-1]]])(
  "the parents %j are refused",
  (p2) => {
    expect(() => RevGraph.fromParents([-1, 0], p2)).toThrow(GraphInvalidError);
  },
);

test("revisions that are far apart in number agree with the model", () => {
  const spread = (rev) => (rev < 0 ? -1 : rev * 100);
  const property = fc.property(histories, (history) => {
    const model = modelOf(history);
    const graph = graphOf(
      history.flatMap((parents) => [parents.map(spread), ...Array(99).fill([-1, -1])]),
    );
    const pairs = model.all.flatMap((a) => model.all.map((b) => [a, b]));
    expect(pairs.map((pair) => graph.commonAncestorHeads(...pair.map(spread)).join())).toEqual(
      pairs.map((pair) => model.common(pair).map(spread).join()),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});
