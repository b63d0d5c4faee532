/** Each call that runs hg, under the test runner that many users have. */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithHg } from "../support/hg.ts";
import { PROJECT, start } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const SUITE = String.raw`
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { Readable } = require("node:stream");

test.each([
  ["useRealTimers", false],
  ["useRealTimers", true],
  ["useFakeTimers", false],
  ["useFakeTimers", true],
])("%s, with a server: %s", async (timers, commandServer) => {
  jest[timers]();
  jest.resetModules();
  const { Repository, runHg } = require("hgkit");
  const root = fs.mkdtempSync("repo-");
  await runHg(["init", root]);
  const repo = Repository.open(root, { commandServer });
  fs.writeFileSync(root + "/café", "one\n");
  expect(await repo.status()).toEqual([{ path: "café", status: "unknown", source: null }]);

  const commit = (input, options) => repo.hg(["commit", "-A", "--logfile", "-"], { input, ...options });
  await repo.withLocks(() => commit(new Uint8Array(Buffer.from("première"))));
  expect(repo.changelog.changeset(0).description).toBe("première");
  expect(String(await repo.cat("café"))).toBe("one\n");

  const [asked, steps, printed] = [[], [], []];
  fs.writeFileSync(root + "/café", "two\n");
  await commit(Readable.from(["second"]), { onOutput: (text) => printed.push(text), encoding: "buffer" });
  await repo.hg(["debuguiprompt", "--prompt", "why?"], { onPrompt: ({ question }) => (asked.push(question), "so") });
  await repo.hg(["verify"], { onProgress: ({ topic }) => steps.push(topic) });
  expect([asked, steps.includes("checking"), repo.changelog.length]).toEqual([["why?"], true, 2]);

  const mark = (env) => execFileSync("hg", ["bookmark", "lent", "--config", "ui.timeout=0"], { env, cwd: root });
  await repo.withLocks(() => repo.lend(mark));
  expect(repo.bookmarks().map(({ name }) => name)).toEqual(["lent"]);

  const stop = new AbortController();
  const slow = ["root", "--config", "hooks.pre-root=echo begun; exec sleep 5"];
  const cancelled = repo.hg(slow, { signal: stop.signal, onOutput: () => stop.abort("enough") });
  await expect(cancelled).rejects.toBe("enough");
  await expect(repo.cat("none")).rejects.toMatchObject({ code: "HG_FAILED", exitCode: 1 });
  await repo.close();
}, 100000);
`;

describeWithHg("under Jest", () => {
  test.each(["node", "jsdom"])("every call that runs hg works in %s", async (environment) => {
    const app = scratch({ "package.json": "{}", "node_modules/.keep": "", "hg.test.js": SUITE });
    symlinkSync(PROJECT, join(app, "node_modules/hgkit"));
    const jest = `${PROJECT}test/node_modules/.bin/jest`;
    const end = await start(jest, [`--env=${environment}`, "--transform={}"], { cwd: app }).closed;
    expect(end).toMatchObject({ code: 0, stderr: expect.stringContaining("4 passed") });
  });
});
