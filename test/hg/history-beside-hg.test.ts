import { readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { askHg, commit, describeWithHg, HG_VERSION, hg, hgInit, LAYOUTS } from "../support/hg.ts";
import { hgkit } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

/** Has hg build a history that is thick with criss-cross merges, and has several roots. */
function generate(size, seed) {
  const draws = fc.sample(
    fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 20 })),
    { numRuns: size, seed },
  );
  const dag = draws.map(([p1, p2], rev) => {
    if (p1 > rev || rev % 97 === 0) return "$ +1";
    return p2 > Math.min(rev, 12) || p1 === p2 ? `*${p1}` : `*${p1}/${p2}`;
  });
  const root = hgInit();
  hg(root, "debugbuilddag", dag.join(" "));
  return root;
}

const nodesByHg = (root) =>
  hg(root, "log", "--hidden", "-r", "all()", "-T", "{node}\n").split("\n").slice(0, -1);
const nodesOf = (changelog) =>
  Array.from({ length: changelog.length }, (_, rev) => changelog.node(rev));

describeWithHg("history beside real hg", () => {
  test.each([
    [200, 1, true],
    [3000, 2, false],
  ])("ancestry in %i generated revisions, ties included", (size, seed, inline) => {
    const root = generate(size, seed);
    // A newer hg keeps no changelog inline.
    expect(readFileSync(join(root, ".hg/store/00changelog.i"))[1] & 1).toBe(
      Number(inline && HG_VERSION < "6.7"),
    );
    const { changelog } = Repository.open(root);
    const { graph } = changelog;
    const pairs = fc
      .sample(fc.tuple(fc.nat(size - 1), fc.nat(25)), { numRuns: 1500, seed })
      .map(([a, gap]) => [a, (a + gap) % size]);
    const ours = pairs.map(([a, b]) => ({
      ancestor: changelog.ancestor(a, b),
      heads: graph.commonAncestorHeads(a, b),
      isAncestor: graph.isAncestor(a, b),
      range: graph.range(a, b),
      only: graph.only(a, b),
    }));
    expect(ours).toEqual(askHg(pairs.map((pair) => ["ancestry", root, ...pair])));
    expect(
      pairs.filter(([a, b]) => graph.deepestCommonAncestors(a, b).length > 1).length,
    ).toBeGreaterThan(10);
  });

  test("names resolve in hg's order", () => {
    const root = generate(300, 3);
    const nodes = nodesByHg(root);
    const shadowed = nodes.find((node) => /^[a-f]/.test(node)).slice(0, 6);
    hg(root, "bookmark", "-r", "7", "my märk", shadowed, nodes[9]);
    hg(root, "update", "-r", "5");
    const prefixes = nodes.flatMap((node) =>
      [1, 2, 3, 4, 9, 40].map((length) => node.slice(0, length)),
    );
    const symbols = [
      ...prefixes,
      nodes[1].toUpperCase(),
      nodes[2].slice(0, 12).toUpperCase(),
      "0".repeat(40),
      "0".repeat(8),
      "my märk",
      shadowed,
      ".",
      "tip",
      "null",
      "-1",
      "-300",
      "-301",
      "299",
      "300",
      "007",
      "+1",
      "nope",
    ];
    const { changelog } = Repository.open(root);
    const resolve = (symbol) => {
      try {
        return changelog.node(symbol);
      } catch (error) {
        return error.code;
      }
    };
    const theirs = askHg(symbols.map((symbol) => ["lookup", root, symbol]));
    expect(symbols.map((symbol) => [symbol, resolve(symbol)])).toEqual(
      symbols.map((symbol, at) => [symbol, theirs[at]]),
    );
  });

  test("a tag or branch wins over a prefix, and revsets are refused", () => {
    const root = generate(50, 4);
    const [tag, branch] = nodesByHg(root)
      .filter((node) => /^[a-f]/.test(node))
      .map((node) => node.slice(0, 6));
    hg(root, "tag", "--local", "-r", "0", tag);
    hg(root, "branch", branch);
    commit(root);
    expect([tag, branch].map((name) => Repository.open(root).changelog.lookup(name))).toEqual([
      0, 50,
    ]);
    for (const symbol of ["tip^", "0::"]) {
      expect(() => Repository.open(root).changelog.lookup(symbol)).toThrow("aren't supported");
    }
  });

  const sharingBookmarks = () => {
    const root = join(scratch(), "share");
    hg(undefined, "share", "--bookmarks", hgInit(), root);
    return { root };
  };
  const withFormat =
    (...settings) =>
    () => ({ root: hgInit(...settings.flatMap((setting) => ["--config", setting])) });

  test.each(
    Object.entries({
      ...LAYOUTS,
      "bookmark-sharing": sharingBookmarks,
      "bookmarks-in-store": withFormat("format.bookmarks-in-store=yes"),
    }),
  )("a %s repository is read, empty and then refreshed", (_name, make) => {
    const { root } = make();
    const { changelog } = Repository.open(root);
    expect([changelog.length, changelog.lookup("tip"), changelog.lookup(".")]).toEqual([0, -1, -1]);
    commit(root);
    hg(root, "bookmark", "mark");
    changelog.refresh();
    expect([changelog.node("."), changelog.node("mark")]).toEqual(
      Array(2).fill(nodesByHg(root)[0]),
    );
  });

  test("dirstate-v2 is read, and changelog-v2 is refused by name", () => {
    const root = hgInit(
      "--config",
      "format.use-dirstate-v2=yes",
      "--config",
      "storage.dirstate-v2.slow-path=allow",
    );
    hg(
      root,
      "--config",
      "storage.dirstate-v2.slow-path=allow",
      "commit",
      "-m",
      "m",
      "--config",
      "ui.allowemptycommit=yes",
    );
    expect(Repository.open(root).changelog.lookup(".")).toBe(0);
    const newer = withFormat(
      "format.exp-use-changelog-v2=enable-unstable-format-and-corrupt-my-data",
    )();
    expect(() => Repository.open(newer.root).changelog).toThrow("exp-changelog-v2");
  });

  test.each([20, 3000])(
    "refresh follows a rollback and a strip, each with new commits, from %i",
    (size) => {
      const root = generate(size, 5);
      const { changelog } = Repository.open(root);
      const steps = [
        () => commit(root),
        () => [hg(root, "rollback"), commit(root)],
        () => [hg(root, "strip", "-r", String(size - 3)), commit(root), commit(root)],
        () => hg(root, "strip", "-r", "all()"),
      ];
      for (const step of steps) {
        step();
        expect(changelog.refresh()).toBe(true);
        expect(nodesOf(changelog)).toEqual(nodesByHg(root));
      }
    },
  );

  test("refresh sees a replaced revision, though hg gives the index its old size and time", async () => {
    const root = generate(3000, 5);
    const index = join(root, ".hg/store/00changelog.i");
    commit(root);
    utimesSync(index, 1000, 1000);
    // Only a file that has been at rest is taken to be unchanged without a look inside.
    await expect.poll(() => Date.now() - statSync(index).ctimeMs).toBeGreaterThan(100);
    const { changelog } = Repository.open(root);
    hg(root, "rollback");
    commit(root);
    utimesSync(index, 1000, 1000);
    expect([changelog.refresh(), nodesOf(changelog)]).toEqual([true, nodesByHg(root)]);
  });

  test.each([0, 1])(
    "refresh sees old revisions renumbered by a strip and unbundle, then %i commits",
    (commits) => {
      const root = hgInit();
      hg(root, "debugbuilddag", "+1 *1 *2 *2/1 +3000");
      const { changelog } = Repository.open(root);
      const before = changelog.node(1);
      const [bundle] = hg(root, "strip", "-r", "1").match(/\S+\.hg$/m);
      hg(root, "unbundle", bundle);
      if (commits) commit(root);
      changelog.refresh();
      expect([changelog.node(2), nodesOf(changelog)]).toEqual([before, nodesByHg(root)]);
    },
  );

  test("hgkit ancestor prints what hg debugancestor prints", async () => {
    const root = hgInit();
    hg(root, "debugbuilddag", "+1 *1 *2 *2/1 *2/3 $ +1");
    for (const pair of [
      ["3", "4"],
      ["tip", "0"],
    ]) {
      expect(await hgkit("ancestor", "-R", root, ...pair)).toMatchObject({
        code: 0,
        stdout: hg(root, "debugancestor", ...pair),
      });
    }
    const { stdout } = await hgkit("ancestor", "-R", root, "--all", "--json", "3", "4");
    expect(JSON.parse(stdout)).toEqual([1, 2].map((rev) => ({ rev, node: nodesByHg(root)[rev] })));
  });
});
