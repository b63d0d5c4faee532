import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { describeWhere, succeeds } from "../support/needs.ts";
import { HGKIT, hgkit, start } from "../support/processes.ts";

async function drawingOf(dag, a, b) {
  const root = hgInit();
  hg(root, "debugbuilddag", dag);
  const { stdout } = await hgkit("-R", root, "ancestor", "--graph", a, b);
  return stdout.replace(/:\w{12} \(.*\) r\d+/g, "").split("\n");
}

describeWithHg("ancestor --graph", () => {
  test("each fold lies on the line that it stands for", async () => {
    expect(await drawingOf("+12:main +2:side <main /side", "14", "0")).toEqual([
      "@    14",
      "├─╮",
      "│ o  13",
      "│ ┊  (1 more revision)",
      "├─╯",
      "o    11",
      "┊    (9 more revisions)",
      "o    1",
      "*    0  <- merge base",
      "",
    ]);
  });

  test("the line to a merge's own parent goes round the fold", async () => {
    expect(await drawingOf("+1:base +10 /base", "11", "0")).toEqual([
      "@    11",
      "├─╮",
      "o │  10",
      "┊ │  (8 more revisions)",
      "o │  1",
      "├─╯",
      "*    0  <- merge base",
      "",
    ]);
  });

  test("unrelated revisions don't share a column", async () => {
    expect(await drawingOf("+2 $ +2", "1", "3")).toEqual([
      "@    3",
      "  @  1",
      "",
      "They have no common ancestor.",
      "",
    ]);
  });

  describeWhere("script(1) of util-linux", succeeds("script", "--version"), "on a terminal", () => {
    test("text is cut to the width, and through a pipe it isn't", async () => {
      const root = hgInit();
      const title = "漢字".repeat(20);
      for (const name of ["first", "second"]) commit(root, name, title);
      const linesOf = async (pipe) => {
        const command = `stty cols 51; "$NODE" "$HGKIT" ancestor --graph 0 1 ${pipe}`;
        const options = { cwd: root, env: { NODE: process.execPath, HGKIT } };
        const { stdout } = await start("script", ["-qec", command, "/dev/null"], options).closed;
        return stdout.replace(/:\w{12}/g, ":123456789abc").split("\r\n");
      };
      expect(await linesOf("")).toEqual([
        "@  1:123456789abc (default, tip) 漢字漢字漢字漢字…",
        "*  0:123456789abc (default) 漢字漢…  <- merge base",
        "",
      ]);
      expect(await linesOf("| cat")).toEqual([
        `@  1:123456789abc (default, tip) ${title}`,
        `*  0:123456789abc (default) ${title}  <- merge base`,
        "",
      ]);
    });
  });
});
