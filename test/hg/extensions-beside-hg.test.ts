import { randomBytes } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { askHg, commit, describeWithHg, HG_VERSION, hg, hgInit, startHg } from "../support/hg.ts";
import { describeNeeding, describeWhere, succeeds } from "../support/needs.ts";
import { hgkit, PROJECT } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const STORY = ["--config", `extensions.story=${PROJECT}test/support/story.py`, "story"];
const SEEDS = Array.from({ length: Number(process.env.HGKIT_SEEDS ?? 2) }, (_, seed) => seed);
const hasEvolve = succeeds("hg", "--config", "extensions.topic=", "help", "stack");

function withHgrc(hgrc, ...flags) {
  const root = hgInit(...flags);
  writeFiles(root, { ".hg/hgrc": `[ui]\nmerge = :merge\n[extensions]\nstrip =\n${hgrc}` });
  return root;
}

function nodeOf(repo, name) {
  try {
    return repo.changelog.node(name);
  } catch (error) {
    return error.code;
  }
}

function expectSameAnswers(root, repo, patterns) {
  const [theirs] = askHg([["questions", root, patterns]]);
  expect({
    heads: repo.heads(),
    drafts: repo.drafts(),
    latest: theirs.latest.map((rows, at) =>
      rows.map(([rev]) => [rev, repo.changelog.latestTag(rev, new RegExp(patterns[at], "g"))]),
    ),
  }).toEqual(theirs);
}

/** Revisions 1 and 2 change one line in two ways, and the working directory is at 2. */
function conflicting(hgrc) {
  const root = withHgrc(hgrc);
  commit(root, "file", "base");
  commit(root, "file", "one");
  hg(root, "update", "0");
  commit(root, "file", "two");
  return root;
}

async function expectUnfinished(name, root, ...command) {
  await startHg(root, ...command).closed;
  const refusal = (await startHg(root, "commit", "-m", "no").closed).stderr;
  expect(refusal).toContain(`${name} in progress`);
  expect(Repository.open(root).workingState().unfinished).toBe(name);
}

describeWithHg("the questions of tools, beside real hg", () => {
  test.each(SEEDS)("heads, drafts and the latest tags of story %i", (seed) => {
    const root = withHgrc("[experimental]\nevolution = all\n");
    const repo = Repository.open(root);
    for (const chapter of [0, 1]) {
      hg(root, ...STORY, String(seed * 10 + chapter), "35");
      // hg counts changes from whatever else has the tag's name.
      for (const { name } of repo.bookmarks()) hg(root, "bookmark", "--delete", name);
      expectSameAnswers(root, repo, ["^", "^v"]);
    }
  });

  test.each(SEEDS)("the latest tags of history %i, which is thick with merges", (seed) => {
    const root = withHgrc("");
    const back = (rev, salt) => 1 + ((rev * rev * 7 + salt * (seed + 3)) % Math.min(rev, 9));
    const dag = Array.from({ length: 120 }, (_, rev) =>
      rev === 0
        ? "+1"
        : rev % 3 || back(rev, 1) === back(rev, 2)
          ? `*${back(rev, 1)}`
          : `*${back(rev, 1)}/${back(rev, 2)}`,
    );
    hg(root, "debugbuilddag", dag.join(" "));
    const { changelog } = Repository.open(root);
    const tagged = dag.flatMap((_, rev) =>
      rev % 7 === 3 ? `${changelog.node(rev)} v${rev}\n` : [],
    );
    hg(root, "update", "tip");
    commit(root, ".hgtags", `${tagged.join("")}${changelog.node(10)} also\n`);
    expectSameAnswers(root, Repository.open(root), ["^", "1$"]);
  });

  test("an ancestor by name, in the library and as an exit code", async () => {
    const root = conflicting("");
    hg(root, "bookmark", "-r", "0", "base");
    const { changelog } = Repository.open(root);
    for (const [a, b, code] of [
      ["base", ".", 0],
      [".", "base", 1],
      ["tip", "default", 0],
      ["1", "2", 1],
      ["null", "1", 0],
    ]) {
      expect(changelog.isAncestor(a, b)).toBe(code === 0);
      const outcome = await hgkit("ancestor", "-R", root, "--is-ancestor", a, b);
      expect(outcome).toMatchObject({ code, stdout: "", stderr: "" });
    }
    expect((await hgkit("ancestor", "-R", root, "--is-ancestor", "no", ".")).code).toBe(2);
  });
});

describeWithHg("other ways to store history", () => {
  test.each([
    [["--include", "part"], ["tip"]],
    [
      ["--include", "rootfilesin:"],
      ["tip", "v1"],
    ],
    [["--include", "path:", "--exclude", "path:.hgtags"], ["tip"]],
  ])("a narrow clone with %j has the tags %j", (patterns, names) => {
    const full = hgInit();
    commit(full, "part/file");
    hg(full, "tag", "v1");
    hg(full, "branch", "stable");
    commit(full, "part/file");
    const root = join(scratch(), "narrow");
    const narrow = ["--config", "extensions.narrow="];
    writeFiles(full, { ".hg/hgrc": "[extensions]\nnarrow =\n" });
    hg(undefined, ...narrow, "clone", "--narrow", ...patterns, full, root);
    const repo = Repository.open(root);
    expect(repo.tags().map(({ name }) => name)).toEqual(names);
    expect(
      hg(root, ...narrow, "tags", "-q")
        .trim()
        .split("\n"),
    ).toEqual(names);
    expect(["default", "stable"].map((name) => repo.changelog.lookup(name))).toEqual([1, 2]);
  });

  test("long texts at zstd's highest level", () => {
    const root = withHgrc("[storage]\nrevlog.zstd.level = 22\n");
    const message = randomBytes(300_000).toString("hex").repeat(2);
    writeFiles(root, { file: "", "../message": message });
    hg(root, "commit", "-A", "-l", "../message");
    expect(Repository.open(root).changelog.changeset("default").description === message).toBe(true);
  });

  test("the file index names files as dotencode does", () => {
    const root = hgInit();
    commit(root);
    hg(root, "tag", "v1");
    const requires = readFileSync(join(root, ".hg/store/requires"), "utf8");
    writeFiles(root, {
      ".hg/store/requires": requires.replace("dotencode\nfncache", "fileindex-v1"),
    });
    expect(Repository.open(root).changelog.lookup("v1")).toBe(0);
  });

  test("a stopped transplant is unfinished", () =>
    expectUnfinished("transplant", conflicting("transplant =\n"), "transplant", "1"));
});

// conda-forge has no build of the extension, so CI can insist on it only beside Debian's hg.
const describeWithEvolve = process.env.HGKIT_TEST_HG ? describeWhere : describeNeeding;

describeWithEvolve("mercurial-evolve", hasEvolve, "topics and evolve", () => {
  const inTopics = HG_VERSION?.startsWith("6.3.")
    ? "default:feature,stable:fïx"
    : "default//feature,stable//fïx,default//ann/feature,default//zoë/abc";
  const NAMES = `default,stable,cafe,v1,abc,main,feature,fïx,${inTopics},tip`.split(",");

  test.each(SEEDS)("branches and topics of story %i", (seed) => {
    const root = withHgrc(seed % 2 ? "topic =\nevolve =\n" : "topic =\n");
    const open = () => Repository.open(root, { hgVersion: HG_VERSION });
    const running = open();
    for (const chapter of [0, 1, 2]) {
      hg(root, ...STORY, String(seed * 10 + chapter), "20");
      const cache = join(root, ".hg/cache");
      const ours = (repo) => ({
        branches: repo.branches(),
        names: NAMES.map((name) => nodeOf(repo, name)),
      });
      const withCaches = [ours(running), ours(open())];
      rmSync(cache, { recursive: true });
      const answers = [...withCaches, ours(open())];
      const [{ branches, names }] = askHg([["everything", root, NAMES]]);
      expect(answers).toEqual(Array(3).fill({ branches, names }));
      expect(running.heads()).toEqual(askHg([["questions", root, []]])[0].heads);
    }
  });

  test("a topic counts while the extension is on, and its revision isn't public", async () => {
    const root = withHgrc("topic =\n");
    commit(root);
    hg(root, "topics", "feature");
    commit(root);
    const repo = Repository.open(root);
    const look = () => [repo.workingState().topic, repo.changelog.lookup("default")];
    expect(look()).toEqual(["feature", 0]);
    expect(["feature", "default//feature"].map((name) => repo.changelog.lookup(name))).toEqual([
      1, 1,
    ]);
    expect((await hgkit("summary", "-R", root)).stdout).toContain("\ntopic: feature\n");
    writeFiles(root, { ".hg/hgrc": "[extensions]\ntopic = !\n" });
    expect(look()).toEqual([null, 1]);
    writeFiles(root, { ".hg/hgrc": "[extensions]\nhgext3rd.topic =\n" });
    expect(look()).toEqual(["feature", 0]);
    hg(root, "phase", "--public", ".");
    expect(look()[1]).toBe(1);
  });

  test("the extension is noticed in the user's file once the settings are read again", () => {
    const [root, home] = [withHgrc(""), scratch({ rc: "" })];
    commit(root);
    writeFiles(root, { ".hg/topic": "feature" });
    const repo = Repository.open(root, { env: { HGRCPATH: join(home, "rc") } });
    expect(repo.workingState().topic).toBe(null);
    writeFiles(home, { rc: "[extensions]\ntopic =\n" });
    repo.reloadConfig();
    expect(repo.workingState().topic).toBe("feature");
  });

  test("a stopped pick, evolve and fixup are unfinished", async () => {
    await expectUnfinished("pick", conflicting("evolve =\n"), "pick", "1");
    const root = conflicting("evolve =\n");
    hg(root, "update", "0");
    writeFiles(root, { file: "other base" });
    hg(root, "amend");
    await expectUnfinished("evolve", root, "evolve", "--rev", "1");
    const other = conflicting("evolve =\n");
    writeFiles(other, { file: "fixed" });
    await expectUnfinished("fixup", other, "fixup", "-r", "0");
  });
});
