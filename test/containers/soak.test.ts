import { expect, test } from "vitest";
import { audit } from "../../bench/src/soak/audit.ts";
import { describeWithHg } from "../support/hg.ts";
import { describeWhere, succeeds } from "../support/needs.ts";
import { CONTAINER, start } from "../support/processes.ts";

test.each([
  [
    "enter a\nleave a 1\nenter b\nenter c\nleave c 3\n",
    { overlaps: 0, lostUpdates: 0, killedInside: 1 },
  ],
  ["enter a\nenter b\nleave a 1\nleave b 2\n", { overlaps: 2, lostUpdates: 0 }],
  ["enter a\nleave a 1\nenter b\nleave b 1\n", { overlaps: 0, lostUpdates: 1 }],
])("the soak's audit judges %j", (record, verdict) => {
  expect(audit(record)).toMatchObject(verdict);
});

async function soak(...flags) {
  const args = ["bench/dist/soak/main.js", ...flags];
  const { code, stdout, stderr } = await start(process.execPath, args).closed;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(JSON.parse(stdout).acquisitions).toBeGreaterThanOrEqual(2000);
}

describeWithHg("a short soak", () => {
  test("has no overlap and no lost update", () => soak());

  describeWhere("unshare", succeeds("unshare", ...CONTAINER, "true"), "with containers", () => {
    test("needs no human either", () => soak("--containers"));
  });
});
