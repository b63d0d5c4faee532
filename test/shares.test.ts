import { describe, expect, test } from "vitest";
import { describeNeeding } from "./support/needs.ts";
import { hasNfs, RIGS, resultsOf } from "./support/rigs.ts";

describeNeeding(
  "User-Mode Linux, an NFS server, etcd and hg",
  hasNfs,
  "two clients of real NFS",
  () => {
    describe.each(["4.2", "3"])("version %s", (version) => {
      const scenarios = [process.execPath, `${RIGS}share-scenarios.js`];
      const seen = resultsOf((folder) => [`${RIGS}share.sh`, version, folder, ...scenarios, folder]);

      test("a holder whose lock was forced away notices, and spares its successor", () => {
        expect(seen.forced).toEqual([[true, "LOCK_LOST", "LOCK_LOST", null]]);
      });

      test("status and wait see the other client's lock come and go", () => {
        expect(seen.status).toEqual([["free", "unknown"]]);
        expect(seen.commands).toEqual([1, 75, 0, 0]);
      });

      test("a waiter gets a released lock", () => {
        expect(seen.handOverMs).toEqual(Array(3).fill(expect.any(Number)));
        console.info(
          `NFS ${version}: async, sync and hard-link hand-overs in ${seen.handOverMs} ms`,
        );
      });

      test("no kind of lock loses an update", () => {
        expect(seen.counts).toEqual(["50", "50", "50"]);
      });

      test("a local witness proves nothing of another machine", () => {
        expect(seen.localWitness).toEqual(["unknown", "LOCK_HELD"]);
      });

      test("etcd shows the other client's holder alive, and frees its lock when it dies", () => {
        expect(seen.etcdWitness).toEqual(["held", "taken", "50"]);
      });

      test("a folder that the other client removed is an error in words", () => {
        expect(seen.staleFolder).toMatch(/no longer has that file or folder \(ESTALE\)|ENOENT/);
      });

      test("history and settings are fresh under the lock", () => {
        expect(seen.repository).toEqual([
          [0, null],
          [1, "1"],
          [2, "2"],
          [3, "3"],
        ]);
      });

      test("hg borrows the locks on each client", () => {
        expect(seen.lending).toEqual([1, 2]);
      });

      test("hg and hgkit wait for each other", () => {
        expect(seen.besideHg).toEqual([true, "client-b", 0]);
      });
    });
  },
);
