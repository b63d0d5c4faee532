/** Many calls at once share a few processes, and none comes to hang by that. */
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { appears, LONG, open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { isRunning, notingHg, waitingFor } from "../support/shims.ts";

const times = (count, make) => Array.from({ length: count }, (_, place) => make(place));
const texts = async (calls) => (await Promise.all(calls)).map(String);

function committed(files, hgrc = "") {
  const root = hgInit();
  writeFiles(root, { ...files, ".hg/hgrc": hgrc });
  hg(root, "commit", "-Am", "first");
  return root;
}

describeWithHg("a burst", () => {
  describe.each([false, true])("with commandServer: %s", (commandServer) => {
    test("of cat takes a few commands, and each call gets its own bytes", async () => {
      needs("Unix");
      const names = times(500, (place) => `f${place}`);
      const hgrc = '[hooks]\npre-cat = printf %s "$HG_ARGS"; echo >>.hg/cats\n';
      const root = committed(Object.fromEntries(names.map((name) => [name, name])), hgrc);
      const repo = open(root, { commandServer });
      expect(await texts(names.map((name) => repo.cat(name)))).toEqual(names);
      expect(fs.readFileSync(`${root}/.hg/cats`).length).toBeLessThan(5);
      const [one, other] = await Promise.all([repo.cat("f1"), repo.cat("f1")]);
      one.fill(0);
      expect(String(other)).toBe("f1");
    });

    test("of cat gives each call its own error, and obeys its own signal", async () => {
      const root = committed({ a: "a", empty: "", "d/b": "b" });
      const [repo, stop] = [open(root, { commandServer }), new AbortController()];
      const calls = [
        ...["a", "empty", "none", "d", "d/b"].map((path) => repo.cat(path)),
        repo.cat("a", { signal: stop.signal }),
        ...["a", "d/b"].map((path) => repo.cat(path, { rev: "nowhere" })),
      ].map((call) => call.then(String, (error) => error.message ?? error));
      stop.abort("enough");
      const saying = (words) => expect.stringContaining(words);
      expect(await Promise.all(calls)).toEqual([
        ...["a", "", saying("none: no such file"), saying("it is a folder"), "b", "enough"],
        ...times(2, () => saying("unknown revision 'nowhere'")),
      ]);
    });

    test("of cat keeps a subrepository's file apart from one of the same name", async () => {
      const root = hgInit();
      hg(root, "init", "sub");
      writeFiles(root, { ".hgsub": "sub = sub\n", "sub/a": "inner", "sub/b": "inner", a: "outer" });
      hg(`${root}/sub`, "commit", "-Am", "first");
      hg(root, "commit", "-Am", "first");
      const repo = open(root, { commandServer });
      const calls = ["a", "sub/a", "b", "sub/b"].map((path) => repo.cat(path).catch(() => "none"));
      expect(await texts(calls)).toEqual(["outer", "inner", "none", "inner"]);
    });

    test("of cat under largefiles leaves out what hooks print", async () => {
      needs("Unix");
      const hgrc =
        "[extensions]\nlargefiles =\n[hooks]\npre-cat.z = echo $HG_ARGS\npost-cat = echo after\n";
      const root = committed({ small: "small" }, hgrc);
      writeFiles(root, { "d/big": "large\n" });
      hg(root, "add", "--large", "d/big");
      hg(root, "commit", "-m", "big");
      const repo = open(root, { commandServer });
      const calls = ["small", "d/big", "d", "none"].map((path) =>
        repo.cat(path).catch(({ exitCode }) => exitCode),
      );
      expect(await texts(calls)).toEqual(["small", "large\n", "1", "1"]);
    });

    test("under a lock keeps the order of its calls", async () => {
      const root = committed({ a: "old" });
      writeFiles(root, { a: "newer" });
      const repo = open(root, { commandServer });
      const committing = () => repo.hg(["commit", "-m", "m"]).then(() => "commit");
      const job = () => texts([repo.cat("a"), committing(), repo.cat("a")]);
      expect(await repo.withLocks(job)).toEqual(["old", "commit", "newer"]);
    });

    test.each(["", "[extensions]\nlargefiles =\n"])(
      "under a lock does so too where cat needs a second command: %j",
      async (hgrc) => {
        const root = committed({ a: "old" }, hgrc);
        writeFiles(root, { a: "newer", added: "" });
        const repo = open(root, { commandServer });
        const committing = () => repo.hg(["commit", "-Am", "m"]).then(() => "commit");
        const job = () =>
          texts([repo.cat("a"), repo.cat("added").catch(() => "none"), committing()]);
        expect(await repo.withLocks(job)).toEqual(["old", "none", "commit"]);
      },
    );

    test("of cat isn't fooled by a template alias", async () => {
      const repo = open(committed({ a: "real" }, '[templatealias]\ndata = "x"\n'), {
        commandServer,
      });
      expect(await texts([repo.cat("a"), repo.cat("a", { env: { HGPLAIN: undefined } })])).toEqual([
        "real",
        "real",
      ]);
    });

    test("of status shares its processes, which stay only if they were asked for", async () => {
      needs("Linux's /proc");
      const { program, pids } = notingHg();
      const repo = open(committed({ a: "" }), { commandServer, program });
      expect(await Promise.all(times(300, () => repo.status()))).toEqual(times(300, () => []));
      // On a busy machine, slow starts bring more.
      expect(pids().length).toBeLessThan(75);
      expect(pids().some(isRunning)).toBe(commandServer);
    });

    test("that hangs doesn't stop another repository, and can be cancelled", async () => {
      needs("Unix");
      const [gate, stop] = [scratch(), new AbortController()];
      const root = committed(
        { a: "" },
        `[hooks]\npre-status = touch ${gate}/in; ${waitingFor(gate, "go")}\n`,
      );
      const hung = open(root, { commandServer });
      const calls = times(10, () => hung.status({ signal: stop.signal }).catch((error) => error));
      await appears(`${gate}/in`);
      expect(await open(hgInit(), { commandServer }).status()).toEqual([]);
      stop.abort("enough");
      writeFiles(gate, { go: "" });
      expect((await Promise.all(calls)).filter((each) => each !== "enough").flat()).toEqual([]);
    });
  });

  test("of commands takes the servers that come free", async () => {
    needs("Unix");
    const { program, pids } = notingHg();
    const repo = open(hgInit(), { commandServer: true, program });
    const results = await Promise.all(times(300, () => repo.hg(["root"])));
    expect(new Set(results.map(({ stdout }) => stdout))).toEqual(new Set([`${repo.root}\n`]));
    expect(pids().length).toBeLessThan(75);
  });

  test("of commands that wait for each other runs them all, under fake timers too", async () => {
    needs("Unix");
    const gate = scratch();
    const hook = `touch ${gate}/$$; until [ $(ls ${gate} | wc -l) = 10 ] || [ ! -d ${gate} ]; do sleep 0.1; done`;
    const repo = open(hgInit(), { commandServer: true });
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    await Promise.all(times(10, () => repo.hg(["root", "--config", `hooks.pre-root=${hook}`])));
    expect(fs.readdirSync(gate)).toHaveLength(10);
  });

  test("of commands whose callbacks make calls runs them all", async () => {
    const root = hgInit();
    commit(root, "a", "text");
    const [repo, heard] = [open(root, { commandServer: true }), []];
    const onOutput = async () => heard.push(String(await repo.cat("a")));
    await Promise.all(times(6, () => repo.hg(["root"], { onOutput })));
    expect(heard).toEqual(times(6, () => "text"));
  });

  test("over many repositories leaves at most 16 servers", async () => {
    needs("Linux's /proc");
    const { program, pids } = notingHg();
    const [sample, folder] = [hgInit(), scratch()];
    const repos = times(20, (place) => {
      fs.cpSync(sample, join(folder, `${place}`), { recursive: true });
      return open(join(folder, `${place}`), {
        commandServer: true,
        program,
        commandServerIdleMs: Infinity,
      });
    });
    await Promise.all(repos.map((repo) => repo.status()));
    expect(pids()).toHaveLength(20);
    await expect.poll(() => pids().filter(isRunning).length, LONG).toBeLessThanOrEqual(16);
  });
});
