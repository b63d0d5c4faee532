import { describe } from "vitest";
import { describeNeeding } from "../support/needs.ts";
import { hasSmb } from "../support/rigs.ts";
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
});
