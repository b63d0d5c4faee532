import { describe, expect, test } from "vitest";
import { describeNeeding } from "../support/needs.ts";
import { hasSmb, RIGS, resultsOf } from "../support/rigs.ts";
import { onShare } from "../support/shares.ts";

describeNeeding("User-Mode Linux, Samba and hg", hasSmb, "two clients of a real SMB share", () => {
  describe("both with mfsymlinks", () =>
    onShare("smb-ab", [
      "forced",
      "status",
      "race",
      "busyNeighbour",
      "repository",
      "lending",
      "countBesideHg",
    ]));
  describe("one with mfsymlinks, and one without", () =>
    onShare("smb-a", [
      "race",
      "handOverMs",
      "counts",
      "repository",
      "lending",
      "holders",
      "countBesideHg",
      "edits",
      "afterALook",
      "besideHg",
      "leftovers",
    ]));
  describe("while the reader's client keeps a file open", () => {
    const script = [process.execPath, `${RIGS}kept-file-scenarios.js`];
    const seen = resultsOf((folder) => [`${RIGS}share.sh`, "smb-ab", folder, ...script, folder]);
    test("a file that was replaced is read anew", () =>
      expect(seen.replacedFile).toEqual(Array(3).fill(["old", "new"])));
    test("hg on the other client finishes its transaction", () =>
      expect(seen.readInTransaction).toEqual([1, "", 2]));
  });
});
