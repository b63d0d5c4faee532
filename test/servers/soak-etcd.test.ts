import { expect, test } from "vitest";
import { audit } from "../../bench/src/soak/etcd/audit.ts";
import { describeWithHg } from "../support/hg.ts";
import { describeNeeding, describeWhere, succeeds } from "../support/needs.ts";
import { start } from "../support/processes.ts";

const CLEAN = { overlaps: 0, lostUpdates: 0, lateWrites: 0, writesAfterLate: 0 };

test.each([
  ["a 0 0\na 0 6\nb 0 12\n", { sections: 2 }],
  ["a 0 0\nb 0 6\na 0 12\n", { overlaps: 1 }],
  ["a 0 0\nb 0 0\n", { overlaps: 1, lostUpdates: 1 }],
  ["a 0 0\nfrozen a\nb 0 15\na 0 6\nb 0 22\n", { lateWrites: 1 }],
  ["a 0 0\nfrozen a\nb 0 15\na 0 6\na 0 28\n", { lateWrites: 1, writesAfterLate: 1 }],
  ["a 0 0\nfrozen a\nb 0 15\na 0 22\n", { overlaps: 1 }],
])("the audit judges %j", (record, verdict) => {
  expect(audit(record)).toMatchObject({ ...CLEAN, ...verdict });
});

async function soak(...flags) {
  const end = await start(process.execPath, ["bench/dist/soak/main.js", "--etcd", ...flags]).closed;
  return { ...end, totals: JSON.parse(end.stdout || "{}") };
}

const hasTools = succeeds("bash", "-c", "hash etcd etcdctl strace ip nsenter");
const hasNetworks = succeeds("unshare", "--net", "ip", "link", "add", "probe", "type", "bridge");

describeWithHg("a short soak with etcd", () => {
  describeNeeding("etcd, strace and iproute2", hasTools, "and faults", () => {
    describeWhere("network namespaces", hasNetworks, "between machines", () => {
      test("has no overlap, and leaves no lock that needs force", {
        timeout: 400_000,
      }, async () => {
        expect(await soak("--faults", "20")).toMatchObject({
          code: 0,
          stderr: "",
          totals: { faults: 20, overlaps: 0 },
        });
      });

      test("catches a stalled leader when renewals need no quorum", {
        timeout: 900_000,
      }, async () => {
        // On a busy machine, a holder with a short TTL loses its lease before the stall does any harm.
        let [code, totals] = [0];
        for (let tries = 0; tries < 5 && code === 0; tries++)
          ({ code, totals } = await soak("--faults", "1", "--ttl", "5", "--without-quorum"));
        expect([code, totals.overlaps > 0]).toEqual([1, true]);
      });

      test("catches a borrower that begins without a look at the lease", {
        timeout: 900_000,
      }, async () => {
        // The lock may be broken between two of the short commands, which does no harm.
        let [code, totals] = [0];
        for (let tries = 0; tries < 12 && code === 0; tries++)
          ({ code, totals } = await soak("--faults", "1", "--ttl", "5", "--without-lease-check"));
        expect([code, totals.overlaps > 0]).toEqual([1, true]);
      });
    });
  });
});
