/** The programs of the manual's three ways in, at their jobs. Their commands are run with the manual's others. */
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { blocks } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { freePort } from "../support/ports.ts";
import { sample } from "../support/sample.ts";
import { writeFiles } from "../support/scratch.ts";

needs("Unix");

const recipe = (name) => blocks("js").find((source) => source.startsWith(`// ${name}\n`));
const nodeOf = (root, rev) => hg(root, "log", "-r", rev, "-T", "{node}");

describeWithHg("the recipes' jobs", () => {
  test("the deploy pulls, updates and marks, and won't go backwards", async () => {
    const { root, startProgram } = sample();
    const upstream = hgInit();
    hg(upstream, "pull", "--update", root);
    hg(upstream, "update", "feature");
    commit(upstream);
    writeFiles(root, { ".hg/hgrc": `[paths]\ndefault = ${upstream}\n` });
    const deploy = () => startProgram(recipe("deploy.mjs")).closed;
    const node = nodeOf(upstream, "tip");
    expect(await deploy()).toMatchObject({ code: 0, stdout: `deployed ${node}\n` });
    hg(upstream, "update", "0");
    commit(upstream);
    expect(await deploy()).toMatchObject({ code: 1, stderr: expect.stringMatching(/^refused/) });
    expect([nodeOf(root, "."), nodeOf(root, "deployed")]).toEqual([node, node]);
  });

  test("the hook lets one head in, and not two", async () => {
    const { root, save } = sample();
    const server = hgInit();
    const setting = blocks("ini").find((text) => text.includes("one-head"));
    writeFiles(server, {
      ".hg/hgrc": setting.replace(/\S+\.mjs/, save("one-head.mjs", recipe("one-head.mjs"))),
    });
    const push = (rev) => startHg(root, "push", "--force", "-r", rev, server).closed;
    expect((await push("3")).code).toBe(0);
    expect((await push("4")).stderr).toContain("default would have 2 heads");
    expect(hg(server, "heads", "-T", "{node}")).toBe(nodeOf(root, "3"));
  });

  test("it lets in an amended head, and a push of only a bookmark", async () => {
    const [{ save }, root, server] = [sample(), hgInit(), hgInit()];
    const evolution = "[experimental]\nevolution = all\n[phases]\npublish = false\n";
    const setting = blocks("ini").find((text) => text.includes("one-head"));
    const hook = setting.replace(/\S+\.mjs/, save("one-head.mjs", recipe("one-head.mjs")));
    writeFiles(server, { ".hg/hgrc": evolution + hook });
    writeFiles(root, { ".hg/hgrc": evolution });
    for (const text of ["one", "two"]) commit(root, "file", text);
    hg(root, "push", server);
    hg(root, "commit", "--amend", "-m", "better");
    hg(root, "push", server);
    hg(root, "bookmark", "mark");
    await startHg(root, "push", "-B", "mark", server).closed;
    expect(hg(server, "heads", "-T", "{desc} {bookmarks}")).toBe("better mark");
  });

  test("the hook behind hg serve refuses a large file, even one that is removed again", async () => {
    const [{ root, save }, server, port] = [sample(), hgInit(), await freePort()];
    const setting = blocks("ini").find((text) => text.includes("size-limit"));
    const hook = setting.replace(/\S+\.mjs/, save("size-limit.mjs", recipe("size-limit.mjs")));
    writeFiles(server, { ".hg/hgrc": `${hook}[web]\nallow-push = *\npush_ssl = no\n` });
    await startHg(server, "serve", "-v", "-a", "127.0.0.1", "-p", String(port)).printed(
      "listening",
    );
    const flags = ["--force", "--config", "http_proxy.no=127.0.0.1"];
    const push = () => startHg(root, "push", ...flags, `http://127.0.0.1:${port}/`).closed;
    expect((await push()).code).toBe(0);
    writeFiles(root, { film: Buffer.alloc(10_000_001) });
    hg(root, "commit", "-Am", "add");
    hg(root, "remove", "film");
    hg(root, "commit", "-m", "remove");
    expect((await push()).stdout).toMatch(/remote: film in \w{12} has 10000001 bytes/);
    expect(hg(server, "log", "-T", "x")).toHaveLength(hg(root, "log", "-T", "x").length - 2);
  });

  test("the status bar follows hg", async () => {
    const { root, startProgram } = sample();
    const bar = startProgram(recipe("status-bar.mjs"));
    await bar.printed(/default \| 2 draft\n/);
    hg(root, "update", "feature");
    await bar.printed(/feature \| 2 draft\n/);
    await startHg(root, "merge", "--rev", "3", "--tool", ":fail").closed;
    await bar.printed(/feature \| 2 draft \| merge\n/);
    expect(bar.output.stdout.trim().split("\n")).toHaveLength(3);
  });

  test("it stays current beside a merge tool, and beside a lock that was left behind", async () => {
    const { root, startProgram } = sample();
    const bar = startProgram(recipe("status-bar.mjs"));
    await bar.printed(/default \| 2 draft\n/);
    const wait = "until test -e .hg/go || test ! -d .hg; do sleep 0.05; done";
    const tool = ["executable=sh", `args=-c '${wait}'`].flatMap((each) => [
      "--config",
      `merge-tools.slow.${each}`,
    ]);
    const rebase = [
      "rebase",
      "-r",
      "3",
      "-d",
      "4",
      "--tool",
      "slow",
      "--config",
      "extensions.rebase=",
    ];
    const writer = startHg(root, ...rebase, ...tool);
    await bar.printed(/\| rebase\n/);
    writeFiles(root, { ".hg/go": "" });
    await writer.closed;
    symlinkSync("gone/abc:7", `${root}/.hg/store/lock`);
    hg(root, "branch", "stable");
    await bar.printed(/^stable \|/m);
  });

  test.each([
    ["0", (short) => `0.0+1.${short}`],
    ["v1.0", () => "1.0"],
    ["3", (short) => `1.0+2.${short}`],
  ])("the version stamp at revision %s", async (rev, version) => {
    const { root, shown, startProgram } = sample();
    hg(root, "update", rev);
    expect(await shown(startProgram(recipe("version.mjs")))).toBe(
      `${version(nodeOf(root, ".").slice(0, 12))}\n`,
    );
  });

  test("the version stamp takes the higher of two versions", async () => {
    const { root, shown, startProgram } = sample();
    hg(root, "tag", "--force", "--user", "Ann", "v1.9", "v1.10");
    hg(root, "update", "v1.10");
    expect(await shown(startProgram(recipe("version.mjs")))).toBe("1.10\n");
  });
});
