/** A dependency tree can hold several copies of hgkit, and a test suite loads one afresh. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { isThere } from "../support/locks.ts";
import { describeWhere, needs, succeeds } from "../support/needs.ts";
import { copyOfLock, PROJECT, startNode } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

needs("Unix");

const FIRST_RELEASE = "f1947adfc1b748f88478cb2de382244603e988fa";

function firstRelease() {
  const folder = scratch();
  const input = execFileSync("git", ["archive", FIRST_RELEASE, "packages/lock/src"], {
    cwd: PROJECT,
  });
  execFileSync("tar", ["-xm", "-C", folder], { input });
  const outfile = join(folder, "lock.mjs");
  const entryPoints = [join(folder, "packages/lock/src/public.ts")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node" });
  return outfile;
}

function beside(makeCopy) {
  test("they exclude each other", async () => {
    const code = `let count = 0;
      const update = async () => { const seen = count; await new Promise(setImmediate); count = seen + 1; };
      await Promise.all([hgkit, await import(args[1])].map(async ({ withLock }) => {
        for (let turn = 0; turn < 20; turn++) await withLock(args[0], update);
      }));
      console.log(count);`;
    const end = await startNode(code, join(scratch(), "lock"), makeCopy()).closed;
    expect(end).toMatchObject({ code: 0, stdout: "40\n", stderr: "" });
  });

  test.each(["", ".reverse()"])("a signal ends the process and releases both %#", async (order) => {
    const path = join(scratch(), "lock");
    const code = `for (const [index, { acquire }] of [hgkit, await import(args[1])]${order}.entries()) {
        await acquire(args[0] + index);
        await new Promise(setImmediate);
      }
      console.log("held"); process.stdin.resume();`;
    const holder = startNode(code, path, makeCopy());
    await holder.printed("held");
    expect((await holder.kill("SIGTERM")).signal).toBe("SIGTERM");
    expect([isThere(`${path}0`), isThere(`${path}1`)]).toEqual([false, false]);
  });
}

describe("two copies of this version", () => beside(copyOfLock));

const hasHistory = succeeds("git", "-C", PROJECT, "cat-file", "-e", FIRST_RELEASE);
describeWhere("the Git history", hasHistory, "a copy of the first release", () =>
  beside(firstRelease),
);
