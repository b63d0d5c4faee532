import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { askHg, commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { nodeArgs, PROJECT } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const STORY = ["--config", `extensions.story=${PROJECT}test/support/story.py`, "story"];
const NAMES =
  "default,stable,fäce,cafe,with space,v1,v2,rélease 3,abc,main,wörk,dead,tip,.,no".split(",");
const ALLOWED = ["dirstate-v2", "revlog.persistent-nodemap"].map(
  (name) => `${name}.slow-path=allow`,
);
const SLOW_PATHS = `[storage]\n${ALLOWED.join("\n")}\n[extensions]\nstrip =\n`;
const EVOLVING = "[experimental]\nevolution = all\n";

const LAYOUTS = {
  zstd: [[], EVOLVING],
  "zlib, without markers": [["revlog-compression=zlib"], ""],
  "no general delta, old markers": [
    ["usegeneraldelta=no", "sparse-revlog=no", "dotencode=no"],
    `${EVOLVING}[format]\nobsstore-version = 0\n`,
  ],
  "store-less": [["usestore=no"], EVOLVING],
  "uncompressed, internal phase": [["revlog-compression=none", "use-internal-phase=yes"], ""],
  "dirstate-v2, bookmarks in store": [
    ["use-dirstate-v2=yes", "bookmarks-in-store=yes", "use-persistent-nodemap=yes"],
    EVOLVING,
  ],
};

function make([formats, hgrc]) {
  const flags = formats.flatMap((format) => ["--config", `format.${format}`]);
  const root = hgInit(...flags, ...ALLOWED.flatMap((each) => ["--config", `storage.${each}`]));
  writeFiles(root, { ".hg/hgrc": SLOW_PATHS + hgrc });
  return root;
}

/** All that hgkit says of a repository, in the form of the oracle's answer. */
function everything(repo, names) {
  const lists = { branches: repo.branches(), tags: repo.tags(), bookmarks: repo.bookmarks() };
  const { changelog } = repo;
  const { parents, branch, activeBookmark } = repo.workingState();
  const changesets = Array.from({ length: changelog.length }, (_, rev) => {
    const { date, ...rest } = changelog.changeset(rev);
    return { ...rest, date: date.getTime() / 1000, hidden: changelog.isHidden(rev) };
  });
  return {
    ...lists,
    changesets,
    state: { parents, branch, activeBookmark },
    ...lookUps(() => repo, names),
  };
}

function lookUps(open, names) {
  const lookUp = (name) => {
    try {
      return open().changelog.node(name);
    } catch (error) {
      return error.code;
    }
  };
  return { names: names.map(lookUp) };
}

const stamps = (root) =>
  readdirSync(root, { recursive: true }).map((name) => [name, statSync(join(root, name)).mtimeMs]);

function expectSameAsHg(root, running, olderCaches = []) {
  const cache = join(root, ".hg/cache");
  const asLeft = scratch();
  if (existsSync(cache)) cpSync(cache, asLeft, { recursive: true });
  rmSync(cache, { recursive: true, force: true });
  const [theirs] = askHg([["everything", root, NAMES]]);
  for (const source of [undefined, ...olderCaches, asLeft]) {
    rmSync(cache, { recursive: true, force: true });
    if (source) cpSync(source, cache, { recursive: true });
    const before = stamps(root);
    expect(everything(Repository.open(root), NAMES)).toEqual(theirs);
    // A first look-up takes short cuts that a listing doesn't.
    expect(lookUps(() => Repository.open(root), NAMES).names).toEqual(theirs.names);
    expect(stamps(root)).toEqual(before);
  }
  expect(everything(running, NAMES)).toEqual(theirs);
  return { asLeft, theirs };
}

const SEEDS = Number(process.env.HGKIT_SEEDS ?? 1);

describeWithHg("names and changesets beside real hg", () => {
  const cases = Object.keys(LAYOUTS).flatMap((layout, index) =>
    Array.from({ length: SEEDS }, (_, round) => [layout, round * 100 + index * 10]),
  );

  test.each(cases)("%s, seed %i: with caches, old ones and none", (layout, seed) => {
    const root = make(LAYOUTS[layout]);
    const running = Repository.open(root);
    const caches = [];
    let last;
    for (const chapter of [0, 1, 2]) {
      hg(root, ...STORY, String(seed + chapter), "25");
      last = expectSameAsHg(root, running, caches);
      caches.push(last.asLeft);
    }
    expect(last.theirs.changesets.length).toBeGreaterThan(15);
    expect(last.theirs.branches.length).toBeGreaterThan(1);
  });

  test("old changesets: delta chains, Latin-1, odd dates and escapes; an empty history", () => {
    const root = make(LAYOUTS["no general delta, old markers"]);
    const running = Repository.open(root);
    expectSameAsHg(root, running);
    expect(askHg([["antique", root]])).toEqual([true]);
    const { theirs } = expectSameAsHg(root, running);
    expect(theirs.changesets[0]).toMatchObject({ user: "René", date: 1000.5, offsetSeconds: 0 });
  });

  test("a share has its source's names, and its own working state", () => {
    const source = make(LAYOUTS.zstd);
    hg(source, ...STORY, "7", "20");
    const root = join(scratch(), "share");
    hg(undefined, "share", "--config", "experimental.evolution=all", source, root);
    writeFiles(root, { ".hg/hgrc": SLOW_PATHS + EVOLVING });
    expect(everything(Repository.open(root), NAMES)).toEqual(
      askHg([["everything", root, NAMES]])[0],
    );
  });

  test("inside a hook, what is pending is seen as hg sees it", () => {
    needs("Unix");
    const [server, work] = [hgInit(), hgInit()];
    commit(work);
    hg(work, "push", server);
    hg(work, "branch", "stable");
    hg(work, "bookmark", "mark");
    commit(work);
    const ours = `const repo = hgkit.Repository.open(args[0]); const tip = repo.changelog.changeset("tip");
      console.log(tip.rev, tip.branch, tip.phase, repo.bookmarks().map(({ name }) => name).join());`;
    const quoted = nodeArgs(ours.replace("\n", ""), server).map(
      (word) => `'${word.replace("\n", " ")}'`,
    );
    const hook = `hg log -r tip -T '{rev} {branch} {phase} {bookmarks}\\n'; cd ${PROJECT}; node ${quoted.join(" ")}`;
    writeFiles(server, { ".hg/hgrc": `[phases]\npublish = no\n[hooks]\npretxnclose = ${hook}` });
    const said = hg(work, "push", "--new-branch", "-B", "mark", server).match(/^1 .*/gm);
    expect(said).toEqual(Array(2).fill("1 stable draft mark"));
  });

  /** Revisions 1 and 2 change one line in two ways, and the working directory is at 2. */
  function conflicting() {
    const root = hgInit();
    writeFiles(root, { ".hg/hgrc": "[extensions]\nrebase =\nhistedit =\n[ui]\nmerge = :merge\n" });
    commit(root, "file", "base");
    commit(root, "file", "one");
    hg(root, "update", "0");
    commit(root, "file", "two");
    return root;
  }

  const EDIT = (root) => writeFiles(root, { file: "three" });

  test.each([
    ["merge", ["file"], [["merge"]]],
    ["rebase", ["file"], [["rebase", "-s", "2", "-d", "1"]]],
    ["graft", ["file"], [["graft", "1"]]],
    ["update", ["file"], [EDIT, ["update", "--merge", "1"]]],
    ["unshelve", ["file"], [EDIT, ["shelve"], ["update", "1"], ["unshelve"]]],
    ["histedit", [], [["histedit", "2", "--config", "ui.editor=sed -i s/^pick/edit/"]]],
    ["merge", [], [["merge"], ["resolve", "--mark", "--all"]]],
    [null, [], [["merge"], ["merge", "--abort"]]],
  ])("an unfinished %s, with %j unresolved", async (unfinished, unresolved, steps) => {
    const root = conflicting();
    for (const step of steps)
      await (Array.isArray(step) ? startHg(root, ...step).closed : step(root));
    const parents = JSON.parse(hg(root, "parents", "-Tjson")).map(({ rev }) => rev);
    expect(Repository.open(root).workingState()).toMatchObject({ unfinished, unresolved, parents });
  });

  test("a newer way to store files is refused by name, only where tags are needed", async () => {
    const root = hgInit();
    commit(root);
    hg(root, "tag", "v1");
    const requires = join(root, ".hg/store/requires");
    writeFileSync(requires, `${readFileSync(requires)}fileindex-v1\n`);
    expect(Repository.open(root).changelog.lookup("v1")).toBe(0);
    rmSync(join(root, ".hg/store/data"), { recursive: true });
    const repo = Repository.open(root);
    expect(() => repo.tags()).toThrow("doesn't support fileindex-v1");
    const rest = () => [
      repo.changelog.lookup("tip"),
      repo.branches().length,
      repo.workingState().parents,
    ];
    expect(await repo.withLocks(rest)).toEqual([1, 1, [1]]);
  });

  test("a damaged file gives the right answer, or an error that names it", () => {
    const root = make(LAYOUTS.zstd);
    hg(root, ...STORY, "3", "30");
    hg(root, "tags");
    const right = everything(Repository.open(root), []);
    const flip = (bytes, at) => bytes.with(at, bytes[at] ^ 0x40);
    const cut = (bytes, at) => bytes.subarray(0, at);
    // Cut at the end of a line, it is a sound file that says something else.
    const cutWithinLine = (bytes, at) => cut(bytes, bytes.lastIndexOf(10, at) + 20);
    const caches = readdirSync(join(root, ".hg/cache")).map((name) => [`cache/${name}`, flip, cut]);
    let refusals = 0;
    for (const [name, ...harms] of [
      ...caches,
      ["store/00manifest.i", flip],
      ["store/data/~2ehgtags.i", flip, cut],
      ["store/00changelog.i", cut],
      ["store/obsstore", cut],
      ["store/phaseroots", cutWithinLine],
    ]) {
      const path = join(root, ".hg", name);
      const sound = readFileSync(path);
      for (const harm of harms) {
        for (let at = 7; at < sound.length - 1; at += Math.ceil(sound.length / 12) | 1) {
          writeFileSync(path, harm(sound, at));
          const outcome = attempt(() => everything(Repository.open(root), []));
          if (outcome instanceof Error) refusals++;
          if (outcome instanceof Error) expect(outcome.message, `${name} ${at}`).toContain(path);
          else expect(outcome, `${name} ${at}`).toEqual(right);
        }
      }
      writeFileSync(path, sound);
    }
    expect(refusals).toBeGreaterThan(10);
  });
});

function attempt(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}
