import { readdirSync } from "node:fs";
import { join } from "node:path";
import { acquireResource, inspectResource } from "hgkit/netlock";
import { expect, test } from "vitest";
import { needs } from "../support/needs.ts";
import { hgkit, startNode } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const IMPORT =
  'import { acquireResource, withResource } from "hgkit/netlock"; import fs from "node:fs";';

test("processes that take overlapping, cyclic sets never deadlock or overlap", async () => {
  const [root, inside] = [scratch({ "a/.keep": "", "b/.keep": "", "c/.keep": "" }), scratch()];
  const code = `${IMPORT}
    const options = { folder: args[0] + "/{0}", dependencies: { a: ["b", "c"], b: ["a"] }, timeoutMs: 60000 };
    for (let turn = 0; turn < 30; turn++) {
      const shared = (turn + Number(args[2])) % 3 > 0;
      const mark = (shared ? "shared" : "exclusive") + process.pid;
      await withResource("abc"[(turn * Number(args[2])) % 3], async () => {
        fs.writeFileSync(args[1] + "/" + mark, "");
        await new Promise(setImmediate);
        const present = fs.readdirSync(args[1]);
        if (present.length > 1 && present.join().includes("exclusive")) throw new Error("overlap");
        fs.unlinkSync(args[1] + "/" + mark);
      }, { ...options, shared });
    }`;
  const ends = await Promise.all(
    ["1", "2", "4", "5"].map((seed) => startNode(code, root, inside, seed).closed),
  );
  expect(ends.map(({ stderr }) => stderr).join("")).toBe("");
  expect(readdirSync(join(root, "a"))).toEqual([".keep", "History"]);
  expect(readdirSync(join(root, "a", "History"))).toHaveLength(120);
});

test("a dead shared holder is archived, and a waiter that is signalled takes its file away", async () => {
  needs("Unix");
  const root = scratch();
  const folder = join(root, "{0}");
  const take = `${IMPORT} await acquireResource("r", { folder: args[0], shared: !!args[1], onWait: () => setImmediate(console.log, "in") });
    console.log("in"); process.stdin.resume();`;
  const reader = startNode(take, folder, "shared");
  await reader.printed("in");
  const writer = startNode(take, folder);
  await writer.printed("in");
  await writer.kill("SIGTERM");
  await reader.kill("SIGKILL");
  expect(inspectResource("r", { folder })).toMatchObject([{ type: "Generic", state: "stale" }]);
  await acquireResource("r", { folder, timeoutMs: 0 });
  expect(readdirSync(join(root, "r", "History"))).toEqual([expect.stringMatching(/^Generic-/)]);
});

test("the command takes shared locks along the dependency map", async () => {
  const root = scratch({ "map.json": '{ "hv01": ["dc01"] }' });
  const folder = join(root, "{0}");
  const flags = [
    "--resource",
    "dc01",
    "--folder",
    folder,
    "--dependencies",
    join(root, "map.json"),
  ];
  await acquireResource("hv01", { folder, shared: true });
  const { stdout } = await hgkit(
    "lock",
    "run",
    ...flags,
    "--shared",
    "--",
    "ls",
    join(root, "hv01"),
  );
  expect(stdout.match(/^Generic-.*\.lock$/gm)).toHaveLength(2);
  expect((await hgkit("lock", "status", ...flags, "--shared")).code).toBe(0);
  expect((await hgkit("lock", "status", ...flags)).code).toBe(1);
});
