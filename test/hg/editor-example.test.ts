import fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { SourceControl } from "../../examples/source-control.ts";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { appears } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { ENV } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

function modelOf(root) {
  for (const name of ["HGRCPATH", "HGUSER"]) vi.stubEnv(name, ENV[name]);
  const model = new SourceControl(root);
  onTestFinished(() => model[Symbol.asyncDispose]().then(vi.unstubAllEnvs));
  return model;
}

describeWithHg("the model of an editor's source-control view", () => {
  test("shows a diff, commits, and pulls with progress", async () => {
    const [upstream, root] = [hgInit(), join(scratch(), "clone")];
    commit(upstream, "old", "one");
    hg(undefined, "clone", upstream, root);
    commit(upstream, "more");
    hg(root, "move", "old", "new");
    writeFiles(root, { new: "two" });
    const model = modelOf(root);
    const { statusBar, changes } = await model.refresh();
    const sides = await Promise.all(changes.map((change) => model.diff(change)));
    expect([statusBar, sides.map(({ before, after }) => `${before}>${after}`)]).toEqual([
      "default",
      ["one>two", "one>"],
    ]);
    expect(await model.commit("moved")).toBe(hg(root, "log", "-r", "desc(moved)", "-T{node}"));
    expect(await model.commit("nothing")).toBe(null);
    const topics = new Set();
    await model.pull({ onProgress: ({ topic }) => topics.add(topic) });
    expect(topics).toContain("changesets");
    expect(await model.refresh()).toEqual({
      statusBar: "default, 1 draft",
      changes: [],
      conflicts: [],
      isBusy: false,
    });
  });

  test("shows a diff during a merge, after the other side's rename, and of a dangling link", async () => {
    needs("Unix");
    const root = hgInit();
    commit(root, "old", "base");
    hg(root, "move", "old", "new");
    commit(root, "theirs", "added");
    hg(root, "update", "0");
    commit(root, "ours");
    hg(root, "merge");
    fs.symlinkSync("nowhere", join(root, "link"));
    const model = modelOf(root);
    const shown = async (change) => {
      const { before, after } = await model.diff(change);
      return `${change.path}: ${before}>${after}`;
    };
    expect(await Promise.all((await model.refresh()).changes.map(shown))).toEqual([
      expect.stringMatching(/^new: (base)?>base$/),
      "theirs: >added",
      "old: base>",
      "link: >nowhere",
    ]);
  });

  test("stays current while hg sits in a merge tool", async () => {
    needs("Unix");
    const [root, folder] = [hgInit(), scratch()];
    for (const text of ["base", "theirs"]) commit(root, "file", text);
    hg(root, "update", "0");
    commit(root, "file", "ours");
    const stop = new AbortController();
    onTestFinished(() => stop.abort());
    const model = modelOf(root);
    const views = model.views(stop.signal);
    const until = async (isWanted) => {
      for (;;) {
        const { value } = await views.next();
        if (isWanted(value)) return value;
      }
    };
    await until(() => true);
    const script = `#!/bin/sh\ntouch ${folder}/open; until [ -e ${folder}/go ] || [ ! -d ${folder} ]; do sleep 0.05; done; echo merged >"$1"\n`;
    fs.writeFileSync(join(folder, "tool"), script, { mode: 0o755 });
    const merging = startHg(root, "merge", "--tool", join(folder, "tool"));
    await appears(join(folder, "open"));
    writeFiles(root, { note: "" });
    expect(await model.refresh()).toMatchObject({
      isBusy: true,
      changes: expect.arrayContaining([{ path: "note", status: "unknown", source: null }]),
    });
    writeFiles(folder, { go: "" });
    await merging.closed;
    const { changes } = await until(({ isBusy, statusBar }) => !isBusy && /merge/.test(statusBar));
    expect(String((await model.diff(changes[0])).after)).toBe("merged\n");
  });
});
