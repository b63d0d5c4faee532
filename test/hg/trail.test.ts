import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithHg, hgInit } from "../support/hg.ts";
import { HOST } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { freePort } from "../support/ports.ts";
import {
  bash,
  deadPid,
  nodeArgs,
  PROJECT,
  start,
  startHgkit,
  startHolder,
} from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

const ON = { env: { NODE_DEBUG: "hgkit" } };
const run = (options, ...words) => start(process.execPath, nodeArgs(...words), options).closed;
const linesOf = ({ stderr }) => stderr.match(/(?<=^HGKIT \d+: [\d:.]+Z ).*/gm) ?? [];
const TAKE = "(await hgkit.acquire(args[0], { timeoutMs: 300 })).release()";

test("the trail tells why a lock was broken, in order", async () => {
  needs("Unix");
  const path = join(scratch(), "lock");
  symlinkSync(`${HOST}:${deadPid()}`, path);
  const events = linesOf(await run(ON, TAKE, path))
    .filter((line) => line.includes(` ${path}: `))
    .map((line) => line.split(" ")[0]);
  expect([...new Set(events.filter((each) => each !== "ignored"))]).toEqual([
    "verdict",
    "break",
    "attempt",
    "release",
  ]);
});

test("the trail tells of a wait, and of its end", async () => {
  const path = join(scratch(), "a:b@c");
  await startHolder(path);
  const lines = linesOf(await run(ON, TAKE, path));
  expect(lines).toContain(`attempt ${path}: busy`);
  expect(lines).toContain(`wait ${path}: timed out`);
});

test("without the variable there is no trail", async () => {
  expect(await run({}, TAKE, join(scratch(), "lock"))).toMatchObject({ code: 0, stderr: "" });
});

test.each(["2>/dev/full", "2> >(exit)"])(
  "a trail that can't be written changes nothing: %s",
  async (lost) => {
    needs("Unix");
    const { stdout } = await bash(`export NODE_DEBUG=hgkit; run echo ran ${lost}; echo $?; ls`);
    expect(stdout).toBe("ran\n0\n");
  },
);

test("a path can't forge a line, or steer the terminal", async () => {
  const { stderr } = await run(ON, TAKE, join(scratch(), "a\nHGKIT 1: \x1b[2Jb"));
  expect(stderr).toContain("attempt");
  expect(stderr).not.toMatch(/^HGKIT 1:/m);
  expect(stderr).not.toContain("\x1b");
});

test.each([
  ["etcd", () => []],
  ["FTP", (address) => ["--ftp", `ftp://${address}/lock`]],
])("the trail has no password of %s", async (_, flags) => {
  needs("Unix");
  const address = `me:s3cret@127.0.0.1:${await freePort()}`;
  const cwd = bareRepository({ ".hg/hgrc": `[hgkit]\nwitness = http://${address}\n` });
  const args = ["lock", "run", "--timeout", "1", ...flags(address), "--", "true"];
  const ended = await startHgkit(args, { ...ON, cwd }).closed;
  expect(linesOf(ended).length).toBeGreaterThan(0);
  expect(ended.stderr).not.toContain("s3cret");
});

test("no source file swallows an error without a look at it", () => {
  // The graph has no I/O, and no trail.
  const sources = readdirSync(`${PROJECT}packages`).flatMap((name) =>
    readdirSync(`${PROJECT}packages/${name}/src`, { recursive: true })
      .filter((file) => file.endsWith(".ts") && name !== "graph")
      .map((file) => `packages/${name}/src/${file}`),
  );
  const blind = /catch \{|\.catch\(\(\) =>|"error", \(\) => \{\}/;
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.filter((file) => blind.test(readFileSync(PROJECT + file, "utf8")))).toEqual([]);
});

describeWithHg("the trail of a loan", () => {
  test("has its start and end, and hg's command without the arguments", async () => {
    const root = hgInit();
    const code = `const repo = hgkit.Repository.open(args[0]);
      await repo.withLocks(() => repo.hg(["bookmark", "s3cret"]));`;
    const ended = await run(ON, code, root);
    expect(linesOf(ended).join("\n")).toMatch(
      /^loan .*wlock: opened[\s\S]*^hg .*: hg bookmark exited with 0[\s\S]*^loan .*wlock: ended/m,
    );
    expect(ended.stderr).not.toContain("s3cret");
  });

  test("has the lines of the watchdog's own process", async () => {
    needs("Unix");
    const root = hgInit();
    const ended = await startHgkit(["lock", "run", "-R", root, "--", "true"], ON).closed;
    expect(linesOf(ended)).toContain(`release ${root}/.hg/wlock.break: done`);
  });
});
