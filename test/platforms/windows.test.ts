import { expect, test } from "vitest";
import { describeNeeding } from "../support/needs.ts";
import { hasWine, RIGS, resultsOf } from "../support/rigs.ts";

const ARGS = ["a b", "", "x&y|z<>", "^ (x)", "é€", 'a"b', '"&echo no&"', "tail\\", 'a\\"b', "!OS!"];

describeNeeding("Wine, and test/rigs/wine.sh --install", hasWine, "Windows Node", () => {
  const seen = resultsOf(() => [`${RIGS}wine.sh`, "output", `${RIGS}wine-scenarios.js`], {
    "args.json": JSON.stringify(ARGS),
  });

  test("the lock is a file", () => expect(seen.lockFile).toEqual([true, "held", false]));

  test("lock run starts batch files and programs, whose arguments stay text", () => {
    expect(seen.batchFiles).toEqual(Array(3).fill([3, ARGS]));
    expect(seen.programs).toEqual([[...ARGS, "%OS%", "100%"], ["two\nlines"]]);
  });

  test("what a batch file can't be given is refused", () => {
    expect(seen.refusals).toEqual(
      ['"%"', "line end", "ENOENT"].map((text) => expect.stringContaining(text)),
    );
  });

  test("a killed lock run's descendants are gone before the next holder", () => {
    expect(seen.killed).toEqual([true, false]);
  });

  test("an edit outwaits a reader", () => expect(seen.editBesideReader).toBe("c"));
  test("HGRCPATH may be in another case", () => expect(seen.otherLetterCase).toEqual([]));
  test("sharedpath may be in the ANSI code page", () => expect(seen.ansiSharedPath).toBe(true));
});
