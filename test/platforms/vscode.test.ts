import fs from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { lockFilesIn } from "../support/containers.ts";
import { commit, hg, hgInit, REAL_HG, startHg } from "../support/hg.ts";
import { appears, LONG } from "../support/lending.ts";
import { describeNeeding, needs } from "../support/needs.ts";
import { freePort } from "../support/ports.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { hasVsCode, installExample, openWindow, startBrowser } from "../support/vscode.ts";

needs("Linux's /proc");
vi.setConfig({ testTimeout: 300_000 });

/** A hook that stays until `go` is called. */
function pause() {
  const folder = scratch();
  return {
    hook: `touch ${folder}/begun; until [ -e ${folder}/go ] || [ ! -e ${folder}/begun ]; do sleep 0.05; done`,
    begun: () => appears(`${folder}/begun`),
    go: () => writeFiles(folder, { go: "" }),
  };
}

async function serveWithPassword(root) {
  const port = await freePort();
  await startHg(root, "serve", "-v", "-a", "127.0.0.1", "-p", String(port)).printed("listening");
  const gate = http.createServer(({ url: path, method, headers }, answer) => {
    if (headers.authorization !== `Basic ${btoa("ann:s3cret")}`)
      return answer.writeHead(401, { "www-authenticate": 'Basic realm="r"' }).end();
    const pass = (got) => got.pipe(answer.writeHead(got.statusCode, got.headers));
    http.request({ host: "127.0.0.1", port, path, method, headers }, pass).end();
  });
  await new Promise((resolve) => gate.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => gate.close().closeAllConnections());
  return `http://127.0.0.1:${gate.address().port}/`;
}

const filesWith = (count, text) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`f${1000 + index}.txt`, `${text} ${index}\n`]),
  );
const tipOf = (root) => hg(root, "log", "-r.", "-T{desc}");
const BEFORE = ".editor.original .view-lines";

describeNeeding(
  "Chromium, and test/rigs/vscode.sh --install",
  hasVsCode,
  "the extension in VS Code",
  () => {
    let [browser, installedIn] = [];
    beforeAll(async () => {
      installedIn = fs.mkdtempSync(join(tmpdir(), "hgkit-vscode-"));
      installExample(installedIn);
      browser = await startBrowser();
    });
    afterAll(async () => {
      await browser?.close();
      fs.rmSync(installedIn, { recursive: true });
    });

    async function open(folder, statusBar, settings) {
      const window = await openWindow({ browser, installedIn, folder, settings });
      await window.statusBarShows(statusBar);
      await window.showSourceControl();
      return window;
    }

    test("through a symlink: a diff, the gutter, a commit, blame and history", async () => {
      const [root, link] = [hgInit(), join(scratch(), "link")];
      writeFiles(root, { "old.txt": "Buy milk\nCall Ann\n" });
      hg(root, "commit", "-Am", "Start a list");
      hg(root, "move", "old.txt", "notes.txt");
      hg(root, "commit", "-m", "Rename it");
      writeFiles(root, { "notes.txt": "Buy milk\nCall Bob\n", "-new [1].txt": "" });
      fs.symlinkSync(root, link);
      const window = await open(link, "default, 2 draft");
      const { page } = window;
      await window.filesAre(["notes.txt", "-new [1].txt"]);
      await window.row("notes.txt").click();
      await window.shows(BEFORE, ["Buy milk Call Ann"]);
      await window.row("-new [1].txt").hover();
      await window.row("-new [1].txt").getByLabel("Track").click();
      await expect.poll(() => hg(root, "status", "-an"), LONG).toBe("-new [1].txt\n");

      await window.openFile("notes.txt");
      await page.locator(".dirty-diff-modified").waitFor();
      await window.commit("Ring Bob, 日本 😀");
      await window.statusBarShows("default, 3 draft");
      await window.filesAre([]);
      await page.locator(".dirty-diff-modified").waitFor({ state: "detached" });
      expect(tipOf(root)).toBe("Ring Bob, 日本 😀");

      await window.run("Mercurial: Blame");
      const notes = () =>
        page
          .locator('.view-line [class*="TextEditorDecorationType"]')
          .evaluateAll((all) =>
            all
              .map((each) => getComputedStyle(each, "::after").content)
              .filter((text) => text !== "none"),
          );
      const blamed = [/^"0, test, .*: Start a list"$/, /^"2, test, .*: Ring Bob/];
      await expect.poll(notes, LONG).toEqual(blamed.map((each) => expect.stringMatching(each)));

      await window.run("Mercurial: File History");
      await window.shows(".quick-input-list .label-name", [
        "Ring Bob, 日本 😀",
        "Rename it",
        "Start a list",
      ]);
      await window.choose("Ring Bob, 日本 😀");
      await window.shows(".tab.active .label-name", ["notes.txt (changeset 2)"]);
      await window.shows(BEFORE, ["Buy milk Call Ann"]);
      // Left alone, it lets hg's servers end.
      expect(window.pidsOf("--cmdserver")).not.toEqual([]);
      await expect
        .poll(() => window.pidsOf("--cmdserver"), { timeout: 90_000, interval: 1000 })
        .toEqual([]);
    });

    test("through a symlink to a subfolder: an unsaved file, a link's diff, and a refresh", async () => {
      const [root, link] = [hgInit(), join(scratch(), "link")];
      commit(root, "inner/a.txt", "one\n");
      fs.symlinkSync("nowhere", `${root}/outer`);
      fs.symlinkSync(`${root}/inner`, link);
      const window = await open(link, "default, 1 draft");
      const { page } = window;
      await window.filesAre(["outer"]);
      await window.row("outer").click();
      await window.shows(".editor.modified .view-lines:not(.line-delete)", ["nowhere"]);
      await window.openFile("a.txt");
      await page.keyboard.insertText("typed ");
      await page.locator(".dirty-diff-modified").waitFor();
      await window.commit("kept");
      await window.shows(".dialog-message-detail", ["Save inner/a.txt first."]);
      await window.dialog().getByRole("button", { name: "OK" }).click();
      await window.run("Mercurial: Refresh");
      await window.run("File: Save All Files");
      await window.filesAre(["a.txt", "outer"]);
      await window.shows(".scm-input .view-lines", ["kept"]);
    });

    test("a pull with a password, a merge, and its conflicts", async () => {
      const [upstream, root] = [hgInit(), join(scratch(), "clone")];
      writeFiles(upstream, { gone: "base\n" });
      commit(upstream, "file.txt", "base\n");
      hg(undefined, "clone", upstream, root);
      writeFiles(upstream, { gone: "kept\n" });
      commit(upstream, "file.txt", "theirs\n");
      hg(root, "remove", "gone");
      commit(root, "file.txt", "ours\n");
      const [url, pulling] = [await serveWithPassword(upstream), pause()];
      const hgrc = `[paths]\ndefault = ${url}\n[http_proxy]\nno = 127.0.0.1\n[hooks]\npretxnclose.pause = ${pulling.hook}\n`;
      writeFiles(root, { ".hg/hgrc": hgrc });
      const window = await open(root, "default, 1 draft");
      const { page } = window;
      await window.run("Mercurial: Pull");
      await window.shows(".quick-input-title", [url]);
      await page.locator('.quick-input-box input[placeholder*="user"]').fill("ann");
      await page.keyboard.press("Enter");
      await page.locator('.quick-input-box input[type="password"]').fill("s3cret");
      await page.keyboard.press("Enter");
      await pulling.begun();
      await window.shows(".notification-list-item-message", [
        expect.stringMatching(/^Pulling: \w+ \d/),
      ]);
      pulling.go();
      await window.shows(".notification-list-item-message", []);

      await window.run("Mercurial: Merge");
      await window.dialog().getByRole("button", { name: "Unresolved" }).click();
      await window.shows(".dialog-message-detail", [
        expect.stringContaining("use 'hg resolve' to retry"),
      ]);
      await window.dialog().getByRole("button", { name: "OK" }).click();
      await window.statusBarShows("default, merge, 2 unresolved, 1 draft");
      await window.filesAre(["file.txt", "gone", "file.txt.orig"]);
      await window.row("gone").click();
      await window.dialog().getByRole("button", { name: "Take Other" }).click();
      await window.statusBarShows("default, merge, 1 unresolved, 1 draft");

      await window.filesAre(["file.txt", "gone", "file.txt.orig", "gone.orig"]);
      await window.row("file.txt").click();
      await window.shows(".merge-editor .code-view.input .view-lines", ["theirs", "ours"]);
      const complete = page.locator(".editor-actions").getByLabel("Complete Merge");
      await complete.click();
      await window.shows(".dialog-message-detail", [
        expect.stringContaining("unhandled conflicts"),
      ]);
      await window.dialog().getByRole("button", { name: "Cancel" }).click();
      await page.locator(".merge-editor").getByText("Accept Other", { exact: true }).click();
      await window.shows(".merge-editor .code-view.result .view-lines", ["theirs"]);
      await complete.click();
      await window.statusBarShows("default, merge, 1 draft");
      await window.commit("Merge");
      await window.statusBarShows("default, 2 draft");
      await window.filesAre(["file.txt.orig", "gone.orig"]);
      expect(hg(root, "cat", "file.txt", "gone")).toBe("theirs\nkept\n");
    });

    test("beside hg in a terminal, and with a reload while a lock is held", async () => {
      const [root, theirs, ours] = [hgInit(), pause(), pause()];
      for (const name of ["one", "two"]) commit(root, name, "base");
      const window = await open(root, "default, 2 draft");
      writeFiles(root, {
        one: "edited",
        two: "edited",
        ".hg/hgrc": `[hooks]\npretxncommit = ${ours.hook}\n`,
      });
      await window.filesAre(["one", "two"]);
      const terminal = startHg(
        root,
        "commit",
        "-m",
        "theirs",
        "one",
        "--config",
        `hooks.pretxncommit=${theirs.hook}`,
      );
      await theirs.begun();
      await window.commit("ours");
      await window.shows(".notification-list-item-message", ["Committing: waiting for another hg"]);
      theirs.go();
      expect(await terminal.closed).toMatchObject({ code: 0, stderr: "" });

      await ours.begun();
      await window.reload();
      expect(lockFilesIn(root)).toContain("wlock");
      ours.go();
      await window.statusBarShows("default, 4 draft");
      await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
      expect(hg(root, "log", "-l2", "-T{desc}: {files}\n")).toBe("ours: two\ntheirs: one\n");
    });

    test("200 changed files at once, and a reload during an update", async () => {
      const [root, folder, halfway] = [hgInit(), scratch(), pause()];
      for (const text of ["old", "new"]) {
        writeFiles(root, filesWith(200, text));
        hg(root, "commit", "-Am", text);
      }
      hg(root, "update", "0");
      writeFiles(root, filesWith(200, "edited"));
      const script = `#!/bin/sh\necho >>${folder}/starts\nexec ${REAL_HG} "$@"\n`;
      fs.writeFileSync(`${folder}/my hg`, script, { mode: 0o755 });
      writeFiles(root, { ".hg/hgrc": `[hooks]\npre-cat = echo "$HG_PATS" >>${folder}/asked\n` });
      const window = await open(root, "default, 2 draft", { "hgkit.hgPath": `${folder}/my hg` });
      await window.run("Mercurial: View All Changes");
      await window.shows(`.multiDiffEntry:has-text("f1000.txt") ${BEFORE}`, ["old 0"]);
      await window.shows(".tab.active .label-name", ["All Changes (200 files)"]);
      expect(new Set(fs.readFileSync(`${folder}/asked`, "utf8").match(/f\d+/g)).size).toBe(200);
      expect(fs.readFileSync(`${folder}/starts`).length).toBeLessThanOrEqual(16);
      await window.run("View: Close All Editors");

      hg(root, "revert", "--all", "--no-backup");
      await window.filesAre([]);
      // The Rust parts of hg would skip the filter.
      const hgrc = `[decode]\nf1100.txt = ${halfway.hook}; cat\n[rust]\nupdate-from-clean = no\n[worker]\nenabled = no\n`;
      writeFiles(root, { ".hg/hgrc": hgrc });
      await window.run("Mercurial: Update");
      await halfway.begun();
      await window.reload();
      halfway.go();
      await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
      expect([tipOf(root), hg(root, "status")]).toEqual(["new", ""]);
      await window.statusBarShows("default, 2 draft");
    });
  },
);
