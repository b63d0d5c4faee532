/** Core goes by a hard-link lock's PID alone, so under `lock run` that is the command's. */
import { readlinkSync } from "node:fs";
import { join } from "node:path";
import { inspectHardLink } from "hgkit/netlock";
import { expect, onTestFinished, test } from "vitest";
import { isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { hgkit, startHgkit } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

needs("Unix");

test("the record names the command, also once hgkit and its watchdog have been killed", async () => {
  const path = join(scratch(), "lock");
  const run = startHgkit([
    "lock",
    "run",
    "--hard-link",
    path,
    "sh",
    "-c",
    "echo $$; exec sleep 600",
  ]);
  const command = Number((await run.printed(/\d+/))[0]);
  onTestFinished(() => void process.kill(command, "SIGKILL"));
  await expect.poll(() => inspectHardLink(path).holder.pid, { timeout: 30_000 }).toBe(command);
  run.child.kill("SIGSTOP");
  process.kill(Number(readlinkSync(`${path}.nfs_lock.break`).split(":").at(-1)), "SIGKILL");
  await run.kill("SIGKILL");
  expect((await hgkit("lock", "run", "--hard-link", path, "--timeout", "0", "true")).code).toBe(75);
});

test("a path that ends like a link isn't shortened in silence", async () => {
  const path = join(scratch(), "lock");
  const end = await hgkit("lock", "run", "--hard-link", `${path}.nfs_lock`, "true");
  expect(end).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^hgkit: .*second \.nfs_lock.*\n$/),
  });
  expect([isThere(path), isThere(`${path}.nfs_lock`)]).toEqual([false, false]);
});
