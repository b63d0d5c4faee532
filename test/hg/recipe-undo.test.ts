/** The manual's recipe for undoing a failed job. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { blocks } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { start } from "../support/processes.ts";
import { sample } from "../support/sample.ts";
import { writeFiles } from "../support/scratch.ts";

needs("Unix");

const RECIPE = blocks("js").find((source) => source.startsWith("// undo.mjs\n"));
const EVOLUTION = "[experimental]\nevolution = all\n";

const runJob = (root: string, job: string) =>
  start(process.execPath, [sample().save("undo.mjs", RECIPE), "sh", "-ec", job], { cwd: root })
    .closed;

const stateOf = (root: string) => ({
  history: hg(root, "log", "--hidden", "-T", "{node} {phase} {bookmarks} {obsolete}\n"),
  summary: hg(root, "summary"),
  files: hg(root, "status", "--all"),
});

/** A clone with a changeset in each phase. Its source has published its draft, and moved on. */
function cloneThatIsBehind(): string {
  const [upstream, root] = [hgInit(), hgInit()];
  writeFiles(root, { ".hg/hgrc": `[paths]\ndefault = ${upstream}\n` });
  commit(root, "file", "public");
  hg(root, "bookmark", "--inactive", "moved", "diverged", "deleted");
  hg(root, "phase", "--public", ".");
  commit(root, "file", "draft");
  hg(upstream, "pull", "--update", root);
  commit(upstream, "file", "theirs");
  commit(upstream, "added", "theirs too");
  hg(upstream, "bookmark", "--force", "moved", "diverged", "pulled");
  commit(root, "file", "secret");
  hg(root, "phase", "--force", "--secret", ".");
  hg(root, "bookmark", "--force", "diverged", "--rev", "2");
  hg(root, "update", "1");
  hg(root, "bookmark", "--", "-my work");
  return root;
}

describeWithHg("the recipe that undoes a failed job", () => {
  test.each([
    ["a pull and an update", "hg pull; hg update pulled; hg bookmark -d deleted"],
    ["a merge with conflicts", "hg pull; hg update 2; hg merge -r pulled -t :merge || true"],
    ["a commit on a new branch", "hg branch new; touch a b; hg commit -Am a a; hg add b"],
    [
      "an hg that is killed",
      "echo a >file; hg commit -ma; echo b >file; hg commit -mb --config hooks.pretxncommit='kill -9 $PPID' || true",
    ],
    ["Ctrl-C", "echo a >file; hg commit -ma; kill -INT $PPID"],
    ["changes of phase alone", "hg phase --force --secret 0"],
  ])("puts everything back after %s", async (_what, job) => {
    const root = cloneThatIsBehind();
    const before = stateOf(root);
    const { code, stderr } = await runJob(root, `${job}; exit 7`);
    expect([code, stderr]).toEqual([7, expect.stringMatching(/^undone$/m)]);
    expect(stateOf(root)).toEqual(before);
  });

  test("brings back a changeset that a pulled one replaced, and keeps a hidden one", async () => {
    const [upstream, root] = [hgInit(), hgInit()];
    for (const each of [upstream, root])
      writeFiles(each, { ".hg/hgrc": `${EVOLUTION}[phases]\npublish = false\n` });
    for (const text of ["base", "first"]) commit(root, "file", text);
    hg(root, "commit", "--amend", "-m", "second");
    hg(upstream, "pull", "--update", root);
    hg(upstream, "commit", "--amend", "-m", "third");
    const before = stateOf(root);
    const { stderr } = await runJob(root, `hg pull '${upstream}'; hg update tip; exit 7`);
    expect(stderr).toContain("undone");
    expect(stateOf(root)).toEqual(before);
  });

  test("keeps a branch that has no commit yet", async () => {
    const root = cloneThatIsBehind();
    hg(root, "branch", "--", "-planned");
    await runJob(root, "hg update --clean 0; exit 7");
    expect(hg(root, "branch")).toBe("-planned\n");
  });

  test("empties a repository that was empty", async () => {
    const root = hgInit();
    const before = stateOf(root);
    const { stderr } = await runJob(root, `hg pull --update '${sample().root}'; exit 7`);
    expect(stderr).toContain("undone");
    expect(stateOf(root)).toEqual(before);
  });

  test("keeps what a job did that succeeds", async () => {
    const root = cloneThatIsBehind();
    expect((await runJob(root, "hg pull; hg update pulled")).code).toBe(0);
    expect(hg(root, "log", "-r", ".", "-T", "{desc}")).toBe("theirs too");
  });

  test("starts no job beside a file that it would discard", async () => {
    const root = hgInit();
    writeFiles(root, { mine: "not added yet" });
    expect((await runJob(root, "echo job >mine; exit 7")).stderr).toContain("isn't clean");
    expect(readFileSync(join(root, "mine"), "utf8")).toBe("not added yet");
  });

  test("nor beside an edit in a subrepository", async () => {
    const root = hgInit();
    hg(root, "init", "sub");
    commit(join(root, "sub"));
    commit(root, ".hgsub", "sub = sub\n");
    writeFiles(root, { "sub/file": "mine" });
    expect((await runJob(root, "exit 7")).stderr).toContain("isn't clean");
  });

  test("strips nothing after a job that replaced a changeset for good", async () => {
    const root = hgInit();
    commit(root, "file", "first");
    const { stderr } = await runJob(root, "hg commit --amend -m second; exit 7");
    expect(stderr).toContain("unknown revision");
    expect(hg(root, "log", "-T", "{desc}")).toBe("second");
  });
});
