/** `lock run` mentions `--lend` to a job that waits for its locks, and never to one that succeeds. */
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { describeWhere, needs } from "../support/needs.ts";
import { startHgkit } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

/** Outlasts the first look for an hg that waits. */
const SLOWLY = "sleep 2.5";

function run(words, hgrc = "", flags = []) {
  const [root, COPY] = [hgInit(), `${scratch()}/copy`];
  commit(root);
  hg(root, "clone", "--quiet", ".", COPY);
  writeFiles(root, { ".hg/hgrc": hgrc });
  return startHgkit(["lock", "run", ...flags, "--", ...words], {
    cwd: root,
    env: { COPY, ROOT: root },
  });
}

describeWithHg("lock run without --lend", () => {
  test.each([
    `hg -R "$COPY" verify -q --config hooks.post-verify="${SLOWLY}"`,
    `cd "$COPY" && hg verify -q && ${SLOWLY}`,
    `env -C "$COPY" hg verify -q && ${SLOWLY}`,
    `echo "$COPY" | xargs -I{} hg -R {} verify -q && ${SLOWLY}`,
    `hg init -q in; mkdir in/x; cd in/x; hg --cwd .. verify -q --config hooks.post-verify="${SLOWLY}"`,
    `if false; then hg pull; fi; ${SLOWLY}`,
  ])("says nothing to a slow script that succeeds: %s", async (script) => {
    needs("Unix");
    expect(await run(["sh", "-c", script]).closed).toMatchObject({ code: 0, stderr: "" });
  });

  test("says nothing to a slow hg that needs only the other lock", async () => {
    needs("Unix");
    const job = run(["hg", "add", "-q"], `[hooks]\npost-add = ${SLOWLY}`, ["--store"]);
    expect(await job.closed).toMatchObject({ code: 0, stderr: "" });
  });

  test("says nothing to a slow command of an extension's that only reads", async () => {
    const source = `import time\nfrom mercurial import registrar\ncmdtable = {}
@registrar.command(cmdtable)(b"ponder")\ndef ponder(ui, repo): time.sleep(2.5)\n`;
    const hgrc = `[extensions]\nponder = ${scratch({ "ponder.py": source })}/ponder.py`;
    expect(await run(["hg", "ponder"], hgrc).closed).toMatchObject({ code: 0, stderr: "" });
  });

  test("mentions it after a failure, though it can't tell the repository", async () => {
    needs("Unix");
    const job = run(["sh", "-c", 'hg -R "$ROOT" verify'], "[ui]\ntimeout = 0");
    expect((await job.closed).stderr).toMatch(/hg verify needs the locks.*--lend/);
  });

  describeWhere("Linux's /proc", process.platform === "linux", "while a script's hg waits", () => {
    test.each([
      ["hg verify; true", []],
      [`${SLOWLY}; cd /; hg -R "$ROOT" verify; true`, []],
      ["cd ..; hg --cwd repo verify; true", ["--store"]],
    ])("mentions it: %s", async (script, flags) => {
      const job = run(["sh", "-c", script], "", flags);
      expect((await job.printed(/^hgkit: .*/m))[0]).toMatch(/hg verify needs the locks.*--lend/);
    });
  });
});
