/** What has changed in Mercurial since 6.3. Each test holds beside an old hg and a new one. */
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { loadConfig, Repository } from "hgkit";
import { describe, expect, test } from "vitest";
import { askHg, commit, describeWithHg, HG_VERSION, hg, hgInit, startHg } from "../support/hg.ts";
import { open } from "../support/lending.ts";
import { describeWhere, needs, succeeds } from "../support/needs.ts";
import { ENV, HGKIT, hgkit, PROJECT, start, startHgkit } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const STORY = ["--config", `extensions.story=${PROJECT}test/support/story.py`, "story"];
const EVOLVING = "[experimental]\nevolution = all\n";
const NEW_CACHE = "[experimental]\nbranch-cache-v3 = yes\n";

function withHgrc(hgrc, ...flags) {
  const root = hgInit(...flags);
  writeFiles(root, { ".hg/hgrc": hgrc });
  return root;
}

/** How many bytes of the changesets' texts `branches` reads. */
function costOfBranches(root) {
  const texts = new Set();
  let bytes = 0;
  const counting = {
    ...fs,
    openSync(path, ...rest) {
      const fd = fs.openSync(path, ...rest);
      texts[path.endsWith("00changelog.d") ? "add" : "delete"](fd);
      return fd;
    },
    readSync(fd, ...rest) {
      const count = fs.readSync(fd, ...rest);
      if (texts.has(fd)) bytes += count;
      return count;
    },
  };
  const branches = Repository.open(root, { fs: counting }).branches();
  return { bytes, names: branches.map(({ name, rev }) => `${name} ${rev}`) };
}

describeWithHg("hg's branch caches", () => {
  const obsoleteTip = (root) => hg(root, "debugobsolete", hg(root, "log", "-rtip", "-T{node}"));
  test.each([
    ["the usual one", "", () => {}],
    ["version 3", NEW_CACHE, () => {}],
    ["version 3, with a secret head", NEW_CACHE, (root) => hg(root, "phase", "-fs", "tip")],
    ["version 3, with a hidden head", NEW_CACHE + EVOLVING, obsoleteTip],
    [
      "one whose newest revision is obsolete, and checked out",
      EVOLVING,
      (root) => [hg(root, "update", "tip"), obsoleteTip(root)],
    ],
  ])("spare the reading of every changeset: %s", (_name, hgrc, prepare) => {
    const root = withHgrc(hgrc);
    hg(root, "debugbuilddag", "+3000 @stable +3000");
    hg(root, "phase", "--public", "5990");
    prepare(root);
    fs.rmSync(join(root, ".hg/cache"), { recursive: true });
    const without = costOfBranches(root);
    const names = hg(root, "branches", "-T{branch} {rev}\n").trim().split("\n");
    const withCache = costOfBranches(root);
    expect([without.names, withCache.names]).toEqual([names, names]);
    expect(withCache.bytes).toBeLessThan(without.bytes / 3);
  });

  test("version 3 gives hg's branches through a story, however old it is", () => {
    const root = withHgrc(`${NEW_CACHE}${EVOLVING}[extensions]\nstrip =\n`);
    const cache = join(root, ".hg/cache");
    const caches = [];
    for (const chapter of ["40", "41", "42"]) {
      hg(root, ...STORY, chapter, "25");
      caches.push(scratch());
      fs.cpSync(cache, caches.at(-1), { recursive: true });
      fs.rmSync(cache, { recursive: true });
      const [{ branches }] = askHg([["everything", root, []]]);
      for (const each of caches) {
        fs.rmSync(cache, { recursive: true });
        fs.cpSync(each, cache, { recursive: true });
        expect(Repository.open(root).branches()).toEqual(branches);
      }
    }
  });
});

describeWithHg("hg's stores", () => {
  test("a hook sees the tags of a transaction that splits their revlog", () => {
    needs("Unix");
    const root = withHgrc("", "--config", "format.revlog-compression=none");
    commit(root);
    hg(root, "tag", "v1");
    const node = hg(root, "log", "-r0", "-T{node}");
    const longNames = Array.from({ length: 600 }, () => randomBytes(200).toString("hex"));
    const lines = longNames.map((name) => `${node} ${name}\n`);
    fs.appendFileSync(join(root, ".hgtags"), `${lines.join("")}${node} v2\n`);
    const hook = `'${process.execPath}' '${HGKIT}' ancestor --is-ancestor v2 v1`;
    hg(root, "commit", "-m", "more", "--config", `hooks.pretxncommit=${hook}`);
    expect(fs.existsSync(join(root, ".hg/store/data/~2ehgtags.d"))).toBe(true);
  });

  test("one that leaves file names as they are has its tags read", () => {
    const plain = "format.exp-use-very-fragile-and-unsafe-plain-store-encoding=yes";
    const root = hgInit("--config", plain, "--config", "format.dotencode=no");
    commit(root);
    hg(root, "tag", "v1");
    fs.rmSync(join(root, ".hg/cache"), { recursive: true });
    expect(Repository.open(root).changelog.lookup("v1")).toBe(0);
  });
});

describeWithHg("a lent hg fills a subrepository that was empty", () => {
  function cloneBehind(witness) {
    const upstream = hgInit();
    hg(upstream, "init", "lib");
    commit(upstream, ".hgsub", "lib = lib\n");
    const root = join(scratch(), "clone");
    hg(undefined, "clone", upstream, root);
    fs.appendFileSync(join(root, ".hg/hgrc"), `[hgkit]\nwitness = ${witness}\n`);
    commit(join(upstream, "lib"), "new");
    hg(upstream, "commit", "-m", "two");
    return root;
  }
  const isLocked = (root) => fs.readdirSync(join(root, "lib/.hg")).includes("wlock");

  test.each(["no", "local"])("and the job goes on with its locks: witness %s", async (kind) => {
    const root = cloneBehind(kind);
    const repo = open(root);
    const job = async () => {
      await repo.hg(["pull", "--update"]);
      expect([fs.existsSync(join(root, "lib/new")), isLocked(root)]).toEqual([true, true]);
      await repo.hg(["-R", "lib", "bookmark", "--config", "ui.timeout=0", "mark"]);
    };
    await repo.withLocks(job, { subrepos: true });
    expect(isLocked(root)).toBe(false);
  });

  test("and nobody else gets in for the rest of the loan", async () => {
    const repo = open(cloneBehind("no"));
    const tag = ["-R", "lib", "tag", "--config", "ui.timeout=0", "v1"];
    const job = async (env) => {
      await start("hg", ["pull", "--update"], { cwd: repo.root, env }).closed;
      expect((await startHg(repo.root, ...tag).closed).stderr).toContain("lock held by");
      await repo.hg(tag);
    };
    await repo.withLocks(() => repo.lend(job), { subrepos: true });
  });

  test("but a clone that fails loses its locks, says so, and leaves nothing", async () => {
    needs("Unix");
    const repo = open(cloneBehind("no"));
    writeFiles(repo.config.get("paths", "default"), {
      "lib/.hg/hgrc": "[hooks]\npreoutgoing = false\n",
    });
    const job = repo.withLocks(() => repo.hg(["pull", "--update"]), { subrepos: true });
    await expect(job).rejects.toMatchObject({ code: "LOCK_LOST" });
    expect(fs.readdirSync(repo.dotHgPath).filter((name) => /hgkit|lock/.test(name))).toEqual([]);
  });

  test("and lock run ends well", async () => {
    const root = cloneBehind("no");
    const args = ["lock", "run", "--subrepos", "--lend", "--", "hg", "pull", "-qu"];
    expect(await startHgkit(args, { cwd: root }).closed).toMatchObject({ code: 0, stderr: "" });
    expect([fs.existsSync(join(root, "lib/new")), isLocked(root)]).toEqual([true, false]);
  });
});

describe("hgVersion", () => {
  const pullbundle = (hgVersion) =>
    loadConfig({ env: { HGRCPATH: "" }, hgVersion }).effective("server", "pullbundle");

  test("decides a default that has changed, and is 6.3 if left out", () => {
    const versions = [undefined, "6.3.2", "6.4", "6.10", "7", "7.2.4+hg12.abc"];
    expect(versions.map(pullbundle)).toEqual([false, false, true, true, true, true]);
  });

  test.each([7.1, "", "newest"])("refuses %j", (version) => {
    expect(() => pullbundle(version)).toThrow(/is no version of Mercurial/);
  });

  test("is asked of hg by the command, and only when the answer depends on it", async () => {
    needs("Unix");
    const folder = scratch({ hg: '#!/bin/sh\ntouch "$0.asked"; echo "(version 7.2)"\n' });
    fs.chmodSync(join(folder, "hg"), 0o755);
    const env = { PATH: `${folder}:${ENV.PATH}` };
    const ask = async (name) => [
      (await startHgkit(["config", "--effective", name], { env, cwd: folder }).closed).stdout,
      fs.existsSync(join(folder, "hg.asked")),
    ];
    expect(await ask("ui.timeout")).toEqual(["600\n", false]);
    expect(await ask("server.pullbundle")).toEqual(["true\n", true]);
  });

  test("isn't needed by a command that finds no hg", async () => {
    const options = { env: { PATH: scratch() }, cwd: bareRepository() };
    const asked = startHgkit(["config", "--effective", "server.pullbundle"], options);
    expect(await asked.closed).toMatchObject({ code: 0, stdout: "false\n", stderr: "" });
  });
});

/** Lets any hg write the extras that topic 11 writes. */
const ANY_EXTRAS = `from hgext import commitextras
commitextras.usedinternally.clear()
extsetup = commitextras.extsetup
`;

describeWithHg("topics of two namespaces", () => {
  /** Revisions 1 and 2 have one topic in two namespaces, and 3 has it in none. */
  function stacked() {
    const root = withHgrc(
      `[extensions]\nextras = ${scratch({ "extras.py": ANY_EXTRAS })}/extras.py\n`,
    );
    commit(root);
    for (const extras of [["topic-namespace=one"], ["topic-namespace=two"], []]) {
      writeFiles(root, { file: String(extras) });
      const flags = ["topic=work", ...extras].flatMap((extra) => ["--extra", extra]);
      hg(root, "commit", "-m", "m", ...flags);
    }
    writeFiles(root, {
      ".hg/hgrc": "[extensions]\ntopic =\n",
      ".hg/topic": "work",
      ".hg/topic-namespace": "two",
    });
    return root;
  }
  const NAMES = ["default//work", "default//two/work", "default//one/work", "default"];

  test("stay apart", async () => {
    const repo = Repository.open(stacked());
    expect(repo.branches().map(({ name }) => name)).toEqual(NAMES);
    expect(NAMES.map((name) => repo.changelog.lookup(name))).toEqual([3, 2, 1, 0]);
    expect(repo.heads()).toEqual([3, 2, 1, 0]);
    expect(repo.workingState()).toMatchObject({ topic: "work", topicNamespace: "two" });
    expect((await hgkit("summary", "-R", repo.root)).stdout).toContain("\ntopic namespace: two\n");
  });

  test("a watch tells when a namespace changes the spelling of the names", async () => {
    const root = withHgrc(
      `[extensions]\nextras = ${scratch({ "extras.py": ANY_EXTRAS })}/extras.py\n`,
    );
    writeFiles(root, { file: "" });
    hg(root, "commit", "-Am", "m", "--extra", "topic=work");
    writeFiles(root, { ".hg/hgrc": "[extensions]\ntopic =\n" });
    const changes = Repository.open(root).watch();
    writeFiles(root, { ".hg/topic-namespace": "one" });
    expect((await changes.next()).value).toMatchObject({ names: true });
    await changes.return();
  });

  const hasNamespaces = succeeds(
    "hg",
    "--config",
    "extensions.topic=",
    "help",
    "debug-topic-namespace",
  );
  describeWhere("topic 11", hasNamespaces, "beside the extension", () => {
    test("are listed as hg lists them", () => {
      const root = stacked();
      const [{ branches }] = askHg([["everything", root, []]]);
      expect(Repository.open(root, { hgVersion: HG_VERSION }).branches()).toEqual(branches);
      expect(branches.map(({ name }) => name)).toEqual(NAMES);
    });
  });
});
