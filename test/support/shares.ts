import { expect, test } from "vitest";
import { RIGS, resultsOf } from "./rigs.ts";

/** For each scenario of `share-scenarios.js`: what it shows, and its result. They run in this order. */
const SCENARIOS = {
  forced: [
    "a holder whose lock was forced away notices, and spares its successor",
    [[true, "LOCK_LOST", "LOCK_LOST", null]],
  ],
  status: ["a status sees the other client's lock come and go", [["free", "unknown"]]],
  commands: ["so do lock status and lock wait", [1, 75, 0, 0]],
  race: ["of two that race for a free lock, exactly one gets it", [["LOCK_HELD", "taken"]]],
  busyNeighbour: ["a waiter gets its turn beside a busy machine", ["taken", null]],
  handOverMs: ["a waiter gets a released lock", Array(3).fill(expect.any(Number))],
  counts: ["no kind of lock loses an update", ["50", "50", "50"]],
  localWitness: ["a local witness proves nothing of another machine", ["unknown", "LOCK_HELD"]],
  etcdWitness: [
    "etcd shows the other client's holder alive, and frees its lock when it dies",
    ["held", "taken", "50"],
  ],
  staleFolder: [
    "a folder that the other client removed is an error in words",
    expect.stringMatching(/no longer has that file or folder \(ESTALE\)|ENOENT/),
  ],
  repository: [
    "history and settings are fresh under the lock",
    [
      [0, null],
      [1, "1"],
      [2, "2"],
      [3, "3"],
    ],
  ],
  lending: ["hg borrows the locks on each client", [1, 2]],
  holders: [
    "each client names the other's hgkit and hg",
    ["client-a", "client-a", "client-b", "client-b"],
  ],
  countBesideHg: ["hg and hgkit on different clients lose no update", "40"],
  edits: ["edits of one hgrc from both clients all survive", [5, 5]],
  afterALook: ["one attempt gets a lock that was looked at and released", [[null, null, null]]],
  besideHg: ["hg and hgkit wait for each other", [true, "client-b", 0]],
  leftovers: ["no draft is left behind", []],
};

/** Boots that kind of share once, and makes a test of each scenario. */
export function onShare(kind, names = Object.keys(SCENARIOS)) {
  const script = [process.execPath, `${RIGS}share-scenarios.js`];
  const seen = resultsOf((folder) => [
    `${RIGS}share.sh`,
    kind,
    folder,
    ...script,
    folder,
    ...names,
  ]);
  for (const name of names) {
    const [title, expected] = SCENARIOS[name];
    test(title, () => expect(seen[name]).toEqual(expected));
  }
}
