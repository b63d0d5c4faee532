/** hgkit in the builds that people ship, and under their test runners. */
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import * as hgkit from "hgkit";
import * as netlock from "hgkit/netlock";
import { expect, test } from "vitest";
import { describeWithFtp, startFtpServer } from "../support/ftp.ts";
import { PROJECT, start, startHgkit } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

const LATIN_1 = { ".hg/hgrc": Buffer.from("[ui]\nusername = Renée\n", "latin1"), "r/.keep": "" };

/** Uses every part that loads something late. */
const WORK = `async function work(hgkit, netlock, root, url) {
  const repo = hgkit.Repository.open(root);
  const inFtp = () => netlock.withFtp(url, () => repo.config.get("ui", "username"));
  const inResource = () => netlock.withResource("r", inFtp, { folder: root + "/{0}" });
  const name = await repo.withLocks(() => netlock.withHardLink(root + "/h", inResource));
  const refusal = await hgkit.withLock(root + "/l", () =>
    hgkit.acquire(root + "/l", { timeoutMs: 20 }).catch((error) => error.code));
  return [name, refusal, repo.changelog.length, hgkit.commonAncestor(1, 1, () => [])].join();
}`;
const DONE = "Renée,LOCK_HELD,0,1";

function project(files) {
  const folder = scratch({ "package.json": "{}", "node_modules/.keep": "", ...files });
  symlinkSync(PROJECT, join(folder, "node_modules/hgkit"));
  return folder;
}

describeWithFtp("everything works", () => {
  test.each([
    ["cjs", false],
    ["esm", false],
    ["esm", true],
  ])("bundled as %s without node_modules; minified: %s", async (format, minify) => {
    const app = project({
      "app.mjs": `import * as hgkit from "hgkit"; import * as netlock from "hgkit/netlock";
        ${WORK} work(hgkit, netlock, ...process.argv.slice(2)).then(console.log);`,
    });
    const outfile = join(scratch(), format === "cjs" ? "app.cjs" : "app.mjs");
    const entryPoints = [join(app, "app.mjs")];
    const built = buildSync({
      entryPoints,
      outfile,
      format,
      minify,
      bundle: true,
      platform: "node",
    });
    expect(built.warnings).toEqual([]);
    const args = [outfile, bareRepository(LATIN_1), (await startFtpServer()).url];
    const env = { NODE_PATH: undefined };
    const end = await start(process.execPath, args, { cwd: scratch(), env }).closed;
    expect(end).toMatchObject({ code: 0, stdout: `${DONE}\n`, stderr: "" });
  });

  test.each(["node", "jsdom"])("in Jest's %s environment, with fake timers too", async (name) => {
    const args = JSON.stringify([bareRepository(LATIN_1), (await startFtpServer()).url]);
    const app = project({
      "a.test.js": `${WORK} test.each(["useRealTimers", "useFakeTimers"])("%s", async (timers) => {
        jest[timers](); jest.resetModules();
        expect(await work(require("hgkit"), require("hgkit/netlock"), ...${args})).toBe("${DONE}");
      }, 60000);`,
    });
    const jest = `${PROJECT}test/node_modules/.bin/jest`;
    const end = await start(jest, [`--env=${name}`, "--transform={}"], { cwd: app }).closed;
    expect(end).toMatchObject({ code: 0, stderr: expect.stringContaining("2 passed") });
  });
});

test("import and require reach one copy", async () => {
  const app = project({
    "app.cjs": `import("hgkit/lock").then(({ acquire }) => console.log(acquire === require("hgkit").acquire));`,
  });
  expect((await start(process.execPath, ["app.cjs"], { cwd: app }).closed).stdout).toBe("true\n");
});

test.each([(path) => pathToFileURL(path), (path) => pathToFileURL(path).href])(
  "a file URL is taken wherever a path is: %#",
  async (toUrl) => {
    const root = bareRepository({ "a b/rc": "[a]\nb = c", "a b/map": "{}", "a b/r/.keep": "" });
    const at = (name) => toUrl(join(root, "a b", name));
    expect(hgkit.Repository.open(at("rc")).root).toBe(root);
    expect(await hgkit.withLock(at("l"), () => hgkit.inspectLock(at("l")).state)).toBe("held");
    expect([hgkit.testLock(at("l")), hgkit.breakLock(at("l"))]).toEqual([null, false]);
    await hgkit.editConfig(at("rc"), { section: "a", name: "b", value: "d" });
    const layers = hgkit.loadConfig({ repoFiles: [at("rc")], installRoot: at("r") });
    expect([hgkit.readConfig(at("rc")).get("a", "b"), layers.get("a", "b")]).toEqual(["d", "d"]);
    await netlock.withHardLink(at("h"), () => {});
    await netlock.withResource("r", () => {}, { folder: at("{0}"), dependencies: at("map") });
    expect(readdirSync(join(root, "a b/r"))).toContain("History");
    expect((await startHgkit(["lock", "status", "-R", String(toUrl(root))]).closed).code).toBe(0);
    await expect(hgkit.acquire(new URL("https://example.com/l"))).rejects.toThrow(
      "no path or file",
    );
  },
);
