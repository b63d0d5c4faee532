import { spawnSync } from "node:child_process";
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

const hgFolder = String(spawnSync(`${RIGS}windows-hg.sh`).stdout ?? "").trim();
const canRunHg = hasWine && hgFolder !== "";

// In this file, since the end of one run of the rig ends all that is in Wine.
describeNeeding(
  "Wine, and test/rigs/windows-hg.sh --install",
  canRunHg,
  "Mercurial for Windows",
  () => {
    const seen = resultsOf(() => [
      `${RIGS}wine.sh`,
      "output",
      `${RIGS}wine-hg-scenarios.js`,
      hgFolder,
      "José",
    ]);
    const ANY_TEXT = "Исправление café 日本 😀 Ã©";
    /** Without a command server, and with one. */
    const inBothWays = (outcome) => [outcome, outcome];
    const saying = (words) => expect.stringContaining(words);

    test("a name that isn't ASCII works in arguments, answers and output", () => {
      expect(seen.names).toEqual(
        inBothWays(["José.txt", "adding José.txt", "José", "é\n", "é\n", "", "é\n"]),
      );
    });
    test("and in a prompt", () =>
      expect(seen.prompt).toEqual([saying("'José.txt'"), ["José.txt"]]));
    test("a message in any script is stored and read back exactly", () => {
      expect(seen.messages).toEqual(inBothWays(Array(3).fill(ANY_TEXT)));
    });
    test("so it is in a file that hg writes, and beside a path", () => {
      const logged = `José Ж, José.txt, ${ANY_TEXT}`;
      expect(seen.textBesidePaths).toEqual([
        true,
        "José.txt",
        logged,
        "José.txt",
        "José.txt:0:é",
        "José.txt",
        true,
      ]);
    });
    test("words in and outside the code page are found, joined and stored alike", () => {
      expect(seen.wordsOfBothKinds).toEqual(["000000", "José|😀|😀@José", "found", "José 😀"]);
    });
    test("a saved message, a patch and a shelf come back whole", () => {
      expect(seen.textThatComesBack).toEqual(["José ✅", "José ✅", "Größe/a", "José.txt"]);
    });
    test("an edit writes a path that hg can use, or warns", () => {
      expect(seen.pathInSettings).toEqual([1, true, 0, 1, 1, "😀"]);
    });
    test("an hgrc and an editor's file may be in UTF-8, or in the code page", () => {
      expect(seen.usersOwnFiles).toEqual(["José Ж", "Ж", "José"]);
    });
    test("the typed answers are the same as elsewhere", () => {
      expect(seen.typedAnswers).toEqual([
        "José.txt",
        ANY_TEXT,
        "José.txt",
        "é",
        "José.txt",
        "é\n",
        "nothing-to-do",
      ]);
    });
    test("a file in the code page is read as that, though one of its words would pass for UTF-8", () => {
      expect(seen.filesInTheCodePage).toEqual(Array(3).fill("„sehr groß“"));
    });
    test("a path outside the code page fails, and says why", () => {
      expect(seen.pathsOutsideTheCodePage).toEqual(
        Array(2).fill(saying("isn't in this system's code page")),
      );
    });

    test("a cancelled command rolls back and frees its locks, whatever it waits for", () => {
      expect(seen).toMatchObject({
        cancelInPythonHook: inBothWays(["enough"]),
        cancelInShellHook: inBothWays(["enough"]),
        cancelOnSilentNetwork: ["enough"],
        cancelInWaitForLock: "enough",
        cancelWhileReadingInput: ["cut off", 0],
        closed: [saying("close() was called")],
      });
    });
    test("hg finishes when its program exits", () =>
      expect(seen.programExits).toEqual(inBothWays([1])));
    test("a hook's output arrives", () =>
      expect(seen.hooksOutput).toEqual(inBothWays(["out", "err"])));

    test("lock run lends to hg, and to a batch file, which goes on after it", () => {
      expect(seen.lockRun).toEqual(["third line", "direct", "one", "two"]);
    });
    test("a program under a loan borrows in each way, and so does a server's hook", () => {
      expect(seen.programUnderLoan).toEqual(["kept undefined", "hooked", "spawned", "unlocked"]);
      expect(seen.hookOfAServer).toEqual(["hooked"]);
    });
    test("a loan changes no setting, and the user's files outlast it", () => {
      expect(seen.settingsUnderLoan).toEqual([true, true]);
    });
    test("hg.bat is found, and its arguments stay text", () => {
      expect(seen.batchFileAsHg).toEqual(inBothWays('%OS% & "a"\nsecond'));
    });

    test("the editor example commits, and shows a change", () => {
      expect(seen.embedding).toEqual([ANY_TEXT, "default, 1 draft", "José.txt", "é\nedited\n"]);
    });
    test("the command sees hg's lock, waits for it, and breaks it once hg is killed", () => {
      expect(seen.checkingLocks).toEqual(["held", 75, "stale", "free"]);
    });
    test("no temporary file is left", () => expect(seen.leftovers).toEqual([]));
  },
);
