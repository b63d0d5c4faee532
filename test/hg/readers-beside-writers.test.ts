import {
  existsSync,
  lstatSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { commit, describeWithHg, HG_VERSION, hg, hgInit, startHg } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { ENV, HGKIT, PROJECT, startHgkit, startHolder } from "../support/processes.ts";
import { writeFiles } from "../support/scratch.ts";

const HGRC = "[extensions]\nstrip =\nrebase =\nhistedit =\nshare =\n";

const QUESTIONS = {
  branches: (repo) => repo.branches(),
  tags: (repo) => repo.tags(),
  bookmarks: (repo) => repo.bookmarks(),
  heads: (repo) => repo.heads(),
  drafts: (repo) => repo.drafts(),
  workingState: (repo) => repo.workingState(),
  parent: ({ changelog }) => [changelog.refresh(), changelog.changeset(".")][1],
  tip: ({ changelog }) => [changelog.refresh(), changelog.changeset("tip")][1],
  mark: ({ changelog }) => [changelog.refresh(), changelog.node("mark")][1],
};

const answersOf = (repo) =>
  Object.entries(QUESTIONS).map(([name, ask]) => `${name} ${JSON.stringify(ask(repo))}`);

/** Two heads above a tag, with a bookmark at the working directory's. */
function forked(size, hgrc = "") {
  const root = hgInit();
  writeFiles(root, { ".hg/hgrc": HGRC + hgrc });
  hg(root, "debugbuilddag", `+${size}`);
  hg(root, "update", "tip");
  hg(root, "tag", "v1");
  commit(root, "side");
  hg(root, "update", ".^");
  hg(root, "bookmark", "mark");
  commit(root, "a");
  commit(root, "b");
  return root;
}

/** Starts hg, and gives it back once it waits in that hook. */
async function pausedAt(hook, root, ...args) {
  const go = join(root, ".hg/go");
  const wait = `echo paused; until test -e '${go}'; do sleep 0.02; done`;
  const writer = startHg(root, ...args, "--config", `hooks.${hook}=${wait}`);
  await writer.printed(/paused/);
  return () => [writeFiles(root, { ".hg/go": "" }), writer.closed][1];
}

const PAUSE = "touch .hg/paused; until test -e .hg/go; do sleep 0.02; done";
const untilPaused = (root) =>
  expect.poll(() => existsSync(join(root, ".hg/paused")), { timeout: 60_000 }).toBe(true);

/** Longer than a reader waits for a writer that may have changed nothing. */
const PAST_ALL_DOUBT_MS = 1500;

/** Writes until the disk's clock shows that the file came second. */
async function writeAfter(lock, file) {
  do await writeFile(file, "halfway\n");
  while (lstatSync(file).mtimeMs <= lstatSync(lock).ctimeMs);
}

const busy = expect.objectContaining({ code: "REPOSITORY_BUSY", name: "RepositoryBusyError" });

describeWithHg("reading while hg writes", () => {
  test.each([
    ["an inline changelog", 3, ""],
    ["a large changelog", 1500, ""],
    ["obsolescence markers", 3, "[experimental]\nevolution = all\n"],
  ])("with %s, each answer is from before a command or after it", async (_name, size, hgrc) => {
    const root = forked(size, hgrc);
    const open = () => Repository.open(root, { busyTimeoutMs: 60_000 });
    const running = open();
    for (const command of [
      "commit --amend -m amended",
      `rebase -s ${size + 2} -d ${size + 1}`,
      "shelve",
      "unshelve",
      "commit -m more",
      "rollback -f",
      "strip -f -r .",
      "tag v2",
      "update -C 0",
    ]) {
      if (command === "shelve") writeFiles(root, { a: "edited" });
      const before = answersOf(open());
      const seen = new Set();
      let outcome;
      startHg(root, ...command.split(" ")).closed.then((closed) => (outcome = closed));
      while (!outcome) {
        for (const answer of [...answersOf(running), ...answersOf(open())]) seen.add(answer);
        await setImmediate();
      }
      const allowed = [...before, ...answersOf(open())];
      const between = [...seen].filter((answer) => !allowed.includes(answer));
      expect([command, outcome.code, between]).toEqual([command, 0, []]);
    }
  });

  test.each(["preoutgoing", "prechangegroup"])(
    "an amend that stops at %s makes it busy",
    async (hook) => {
      const root = forked(3);
      const repo = Repository.open(root, { busyTimeoutMs: 0 });
      repo.tags();
      const resume = await pausedAt(hook, root, "commit", "--amend", "-m", "new");
      for (const ask of Object.values(QUESTIONS)) expect(() => ask(repo)).toThrow(busy);
      expect(() => repo.heads()).toThrow(/is busy: .*lock is held by process \d+/);
      await resume();
      expect(repo.changelog.changeset(".").description).toBe("new");
    },
  );

  test.each(["precommit", "pretxncommit"])(
    "a commit that stops at %s holds no reader up",
    async (hook) => {
      const root = forked(3);
      const repo = Repository.open(root, { busyTimeoutMs: 0 });
      const before = answersOf(repo);
      writeFiles(root, { new: "" });
      const resume = await pausedAt(hook, root, "commit", "-A", "-m", "new");
      expect(answersOf(repo)).toEqual(before);
      await resume();
    },
  );

  test("a change is noticed when hg dates its file back", async () => {
    const root = forked(3);
    const repo = Repository.open(root, { busyTimeoutMs: 0 });
    const holder = await startHolder(join(root, ".hg/store/lock"));
    await writeAfter(join(root, ".hg/store/lock"), join(root, ".hg/bookmarks"));
    utimesSync(join(root, ".hg/bookmarks"), 1000, 1000);
    expect(() => repo.heads()).toThrow(busy);
    await holder.kill("SIGKILL");
  });

  test("a backout that waits for its message can be read beside", async () => {
    const root = forked(3);
    const before = Repository.open(root).workingState();
    const resume = await pausedAt("precommit", root, "backout", "-r", ".^", "-m", "out");
    expect(Repository.open(root).workingState()).toEqual(before);
    await resume();
  });

  test("an update that has written the branch, and not yet the parent, makes it busy", async () => {
    needs("Unix");
    const root = forked(3);
    hg(root, "branch", "other");
    commit(root);
    hg(root, "bookmark", "--delete", "mark");
    // Only a hook in Python runs before hg writes the dirstate.
    const hook = `import os, time
def wait(ui, **_):
    ui.write(b"paused\\n"); ui.flush()
    while not os.path.exists(".hg/go"): time.sleep(0.02)`;
    writeFiles(root, { ".hg/hook.py": hook });
    const writer = startHg(root, "update", "0", "--config", "hooks.update=python:.hg/hook.py:wait");
    await writer.printed(/paused/);
    const repo = Repository.open(root, { busyTimeoutMs: PAST_ALL_DOUBT_MS });
    const outcome = await Promise.resolve()
      .then(() => repo.workingState())
      .catch((error) => error);
    // A newer hg may have written both by now.
    const isWhole = HG_VERSION >= "6.4" && !(outcome instanceof Error);
    expect(outcome).toMatchObject(isWhole ? { parents: [0], branch: "default" } : busy);
    writeFiles(root, { ".hg/go": "" });
    await writer.closed;
    expect(repo.workingState()).toMatchObject({ parents: [0], branch: "default" });
  });

  test("so does a shelve that has put the active bookmark aside", async () => {
    const root = forked(3);
    writeFiles(root, { a: "edited" });
    const resume = await pausedAt("precommit", root, "shelve");
    const repo = Repository.open(root, { busyTimeoutMs: PAST_ALL_DOUBT_MS });
    expect(() => repo.workingState()).toThrow(busy);
    await resume();
    expect(repo.workingState().activeBookmark).toBe("mark");
  });

  test("so does a graft between two of its commits", async () => {
    needs("Unix");
    const root = forked(3);
    hg(root, "update", "4");
    const second = `hooks.precommit=test -e b || exit 0; ${PAUSE}`;
    const writer = startHg(root, "graft", "5", "6", "--config", second);
    await untilPaused(root);
    const repo = Repository.open(root, { busyTimeoutMs: 0 });
    expect(() => repo.heads()).toThrow(busy);
    expect(() => repo.workingState()).toThrow(busy);
    writeFiles(root, { ".hg/go": "" });
    expect((await writer.closed).code).toBe(0);
  });

  test("a change to the store doesn't make a holder of wlock alone look halfway", async () => {
    const root = forked(3);
    const holder = await startHolder(join(root, ".hg/wlock"));
    hg(root, "share", ".", "../share");
    commit(join(root, "../share"));
    expect(Repository.open(root, { busyTimeoutMs: 0 }).changelog.length).toBe(8);
    await holder.kill("SIGKILL");
  });

  test.each([
    ["itself", undefined],
    ["through a script", '#!/bin/sh\nhg "$@"\nexit $?\n'],
  ])("a read doesn't block the hg that this process runs %s", async (_how, script) => {
    needs("Unix");
    const root = forked(3);
    const program = script && join(root, ".hg/script");
    if (script) writeFileSync(program, script, { mode: 0o755 });
    const repo = Repository.open(root, { env: ENV, busyTimeoutMs: Infinity });
    const hook = `hooks.prechangegroup=${PAUSE}`;
    const amending = repo.hg(["commit", "--amend", "-m", "new", "--config", hook], { program });
    await untilPaused(root);
    expect(() => repo.heads()).toThrow(busy);
    writeFiles(root, { ".hg/go": "" });
    await amending;
  });

  test("that hg can be read beside while it has changed nothing", async () => {
    needs("Unix");
    const root = forked(3);
    const repo = Repository.open(root, { env: ENV });
    const before = repo.workingState();
    const hook = `hooks.precommit=${PAUSE}`;
    const backout = repo.hg(["backout", "-r", ".^", "-m", "out", "-u", "Ann", "--config", hook]);
    await untilPaused(root);
    expect(repo.workingState()).toEqual(before);
    writeFiles(root, { ".hg/go": "" });
    await backout;
  });

  test("a hook of an hg that holds no lock is a reader like any other", async () => {
    needs("Unix");
    const root = forked(3);
    const resume = await pausedAt("preoutgoing", root, "commit", "--amend", "-m", "new");
    const read = `require("${PROJECT}").Repository.open(".", { busyTimeoutMs: 0 }).heads()`;
    const hook = `hooks.post-root=node -e '${read}'`;
    const { stderr } = await startHg(root, "root", "--config", hook).closed;
    expect(stderr).toContain("is busy");
    await resume();
  });

  test("a hook that the holder didn't start itself, as under chg, may change folder", async () => {
    const root = forked(3);
    writeFiles(root, { "inner/file": "" });
    const resume = await pausedAt("preoutgoing", root, "commit", "--amend", "-m", "new");
    const options = { cwd: join(root, "inner"), env: { HG_HOOKTYPE: "preoutgoing" } };
    expect(await startHgkit(["summary"], options).closed).toMatchObject({ code: 0, stderr: "" });
    await resume();
  });

  test("a repository that was opened during an upgrade answers after it", () => {
    const root = forked(3);
    const path = join(root, ".hg/store/requires");
    const requirements = readFileSync(path, "utf8");
    writeFileSync(path, `${requirements}upgradeinprogress\n`);
    const repo = Repository.open(root, { busyTimeoutMs: 0 });
    expect(() => repo.changelog.lookup("tip")).toThrow(busy);
    writeFileSync(path, requirements);
    expect(repo.changelog.lookup("tip")).toBe(6);
  });

  test("a hook of another repository is a reader like any other", async () => {
    const root = forked(3);
    const resume = await pausedAt("preoutgoing", root, "commit", "--amend", "-m", "new");
    const repo = Repository.open(root, { busyTimeoutMs: 0, env: { HG_HOOKTYPE: "commit" } });
    expect(() => repo.heads()).toThrow(busy);
    await resume();
  });

  test("a hook isn't kept waiting for the command that waits for it", () => {
    needs("Unix");
    const root = forked(3);
    const hook = `hooks.update=env -u HG_HOOKTYPE node ${HGKIT} summary`;
    expect(hg(root, "update", "1", "--config", hook)).toMatch(/^parent: 1:/m);
  });

  test("between the commands of a loan, anyone can read", async () => {
    needs("Unix");
    const root = forked(3);
    const repo = Repository.open(root);
    await repo.withLocks(async () => {
      await repo.hg(["update", "0"]);
      await repo.hg(["tag", "-f", "-u", "Ann", "v2"]);
      expect(repo.tags().map(({ name }) => name)).toContain("v2");
    });
    const script = "hg strip -q -f -r . && echo done && read line";
    const lender = startHgkit(["lock", "run", "-R", root, "--lend", "--", "sh", "-c", script], {
      cwd: root,
    });
    await lender.printed(/done/);
    const tags = Repository.open(root, { busyTimeoutMs: 0 }).tags();
    await lender.kill("SIGTERM");
    expect(tags.map(({ name }) => name)).toEqual(["tip", "v1"]);
  });

  test("a lock that was left behind stops no reader for good", async () => {
    needs("Unix");
    const root = forked(3);
    const read = () => Repository.open(root, { busyTimeoutMs: 0 }).workingState().unfinished;
    const [wlock, state] = [join(root, ".hg/wlock"), join(root, ".hg/rebasestate")];
    const holder = await startHolder(wlock);
    await writeAfter(wlock, state);
    expect(read).toThrow(busy);
    await holder.kill("SIGKILL");
    expect(read()).toBe("rebase");
    rmSync(wlock);
    symlinkSync("gone/f0000001:77", wlock);
    await writeAfter(wlock, state);
    expect(read).toThrow(busy);
    expect(Repository.open(root).workingState().unfinished).toBe("rebase");
  });

  test("a name that has left the history as last read is looked up afresh; a number isn't", () => {
    const root = forked(1500);
    const { changelog } = Repository.open(root);
    const tip = changelog.length - 1;
    hg(root, "commit", "--amend", "-m", "new");
    expect(() => changelog.changeset(tip)).toThrow("refresh it");
    expect(changelog.changeset(tip - 1).phase).toBe("draft");
    expect(changelog.changeset("mark")).toMatchObject({ rev: tip, description: "new" });
  });

  test.each([
    ["it is moved", (root) => renameSync(root, `${root}.moved`)],
    [".hg is deleted", (root) => rmSync(join(root, ".hg"), { recursive: true })],
    ["its store is deleted", (root) => rmSync(join(root, ".hg/store"), { recursive: true })],
  ])("when %s, it isn't taken for an empty repository", (_name, remove) => {
    const root = forked(3);
    const [used, unused] = [Repository.open(root), Repository.open(root)];
    answersOf(used);
    remove(root);
    const gone = expect.objectContaining({ code: "REPOSITORY_NOT_FOUND" });
    for (const ask of [...Object.values(QUESTIONS), (repo) => repo.subrepositories()])
      for (const repo of [used, unused]) expect(() => ask(repo)).toThrow(gone);
  });

  test("a share whose source is gone isn't taken for an empty one", () => {
    const source = forked(3);
    hg(source, "share", ".", "../share");
    const repo = Repository.open(join(source, "../share"));
    renameSync(source, `${source}.moved`);
    expect(() => repo.branches()).toThrow(/is gone: its store/);
  });
});
