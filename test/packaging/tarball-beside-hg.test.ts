/** What a newcomer tries first, from an installed tarball and beside real hg. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeAtDesk, deskVariables } from "../support/desk.ts";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { blocks, read } from "../support/manual.ts";
import { PROJECT, start } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

describeWithHg("an installed tarball", () => {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-tarball-"));
  const [source, app] = [join(folder, "source"), join(folder, "app")];
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, stdio: "pipe" });

  beforeAll(() => {
    // A copy without scripts, since a build in place would pull `dist` from under other tests.
    const manifest = { ...JSON.parse(read("package.json")), scripts: {} };
    writeFiles(source, { "package.json": JSON.stringify(manifest) });
    for (const name of ["bin", "dist"])
      cpSync(PROJECT + name, join(source, name), { recursive: true });
    npm(source, "pack");
    const [, example] = /^```ts\n(.*?)^```/ms.exec(read("README.md"));
    writeFiles(app, {
      "package.json": '{ "type": "module" }',
      "example.js": transformSync(example, { loader: "ts" }).code,
      "deploy.js": blocks("js").find((source) => source.startsWith("// deploy.mjs")),
      "demo.js": read("examples/dist/contend.js"),
    });
    npm(
      app,
      "install",
      join(
        source,
        readdirSync(source).find((name) => name.endsWith(".tgz")),
      ),
    );
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("the README's example waits for hg's commit, and sees it", async () => {
    const root = hgInit();
    writeFiles(root, { file: "text", ".hg/hgrc": "[ui]\nusername = Ann\n" });
    const hook = "hooks.precommit=echo holding; until [ -e go ]; do sleep 0.05; done";
    const committer = startHg(root, "commit", "-Am", "m", "file", "--config", hook);
    await committer.printed("holding");
    const example = start(process.execPath, [join(app, "example.js")], { cwd: root });
    // It watches the lock's folder once it has been refused.
    const watches = () => String(execFileSync("ls", ["-l", `/proc/${example.pid}/fd`]));
    await expect.poll(watches, { timeout: 60_000 }).toContain("inotify");
    writeFiles(root, { go: "" });
    expect((await example.closed).stdout).toBe("released 0: m\n");
    expect(hg(root, "log", "-r", "released", "-T{desc}")).toBe("m");
  });

  describeAtDesk("at a user's desk", () => {
    const env = deskVariables();
    const run = (name, cwd) => start(process.execPath, [join(app, name)], { cwd, env }).closed;

    test("the README's example and the deploy recipe run", async () => {
      const [upstream, root] = [hgInit(), join(scratch(), "my site")];
      commit(upstream, "file", "first");
      hg(undefined, "clone", upstream, root);
      expect(await run("example.js", root)).toMatchObject({
        code: 0,
        stdout: "released 0: first\n",
      });
      commit(upstream, "file", "second");
      const node = hg(upstream, "log", "-r", "tip", "-T{node}");
      expect(await run("deploy.js", root)).toMatchObject({
        code: 0,
        stdout: `deployed ${node}\n`,
        stderr: "",
      });
      expect(hg(root, "log", "-r", ". and deployed", "-T{desc}")).toBe("second");
    });
  });

  test("the demo recovers a real repository's locks, and hg goes on", async () => {
    const root = hgInit();
    const { stdout } = await start(process.execPath, [join(app, "demo.js"), root]).closed;
    expect(stdout).toMatch(/holds the locks.*waits.*killed.*recovered the locks.*now free/s);
    commit(root);
    expect(hg(root, "verify")).toContain("checked 1 changesets");
  });
});
