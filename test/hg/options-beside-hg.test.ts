import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { parseConfig, Repository } from "hgkit";
import { describe, expect, test } from "vitest";
import { askHg, describeWithHg, HG_VERSION, hg, hgInit } from "../support/hg.ts";
import { ENV, PROJECT } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const TABLE = `${PROJECT}packages/config/src/options/`;

const ask = (root, env, ...args) =>
  JSON.parse(execFileSync("hg", args, { cwd: root, env: { ...ENV, ...env }, stdio: "pipe" }));

describeWithHg("options beside real hg", () => {
  describe("the table", () => {
    test("has all that the script finds in this hg", () => {
      const folder = scratch();
      execFileSync(process.execPath, [`${PROJECT}scripts/options.js`, folder]);
      for (const file of ["table.json", "known-options.ts"]) {
        expect(readFileSync(TABLE + file, "utf8")).toBe(readFileSync(join(folder, file), "utf8"));
      }
    });

    test("gives hg's defaults, or says that hg works one out", () => {
      const [[count, defaults]] = askHg([["options"]]);
      const config = parseConfig("", { env: {}, hgVersion: HG_VERSION });
      const wrong = defaults.flatMap(([section, name, theirs]) => {
        const { via, value } = config.explain(section, name, { effective: true }).at(-1);
        const typed = config.effective(section, name);
        const agrees =
          via === "computed" ||
          value === theirs ||
          JSON.stringify(typed ?? null) === JSON.stringify(theirs);
        return agrees ? [] : [[section, name, typed, theirs]];
      });
      expect(wrong).toEqual([]);
      expect(count).toBeGreaterThanOrEqual(538);
    });
  });

  test("second names and tweakdefaults, across layers, includes and --config", () => {
    const settings = "ui.user ui.username ui.logtemplate command-templates.log".split(" ");
    const setting = fc.oneof(
      fc.tuple(fc.constantFrom(...settings), fc.constantFrom("a", "b", "c", "d", "e")),
      fc.tuple(fc.constantFrom("ui.tweakdefaults", "diff.git"), fc.constantFrom("yes", "no")),
    );
    const layer = fc.array(
      fc.oneof(setting, setting, fc.constantFrom("%include missing", "%include other")),
      { maxLength: 6 },
    );
    const plain = fc.constantFrom({}, {}, {}, { HGPLAIN: "1" }, { HGPLAINEXCEPT: "tweakdefaults" });
    const text = (lines) =>
      lines
        .map((line) =>
          Array.isArray(line) ? `[${line[0].replace(".", "]\n")} = ${line[1]}\n` : `${line}\n`,
        )
        .join("");
    const root = hgInit();
    const few = fc.array(setting, { maxLength: 2 });
    for (const [user, own, other, given, mode] of fc.sample(
      fc.tuple(layer, layer, few, few, plain),
      { seed: 1, numRuns: 60 },
    )) {
      writeFiles(root, { ".hg/user": text(user), ".hg/hgrc": text(own), ".hg/other": text(other) });
      const env = { HGRCPATH: join(root, ".hg/user"), ...mode };
      const overrides = given.map((each) => each.join("="));
      const flags = [`extensions.probe=${PROJECT}test/support/probe.py`, ...overrides].flatMap(
        (each) => ["--config", each],
      );
      const [name, log, git] = ask(
        root,
        env,
        ...flags,
        "probe",
        "ui.username",
        "command-templates.log",
        "diff.git",
      );
      const { config } = Repository.open(root, { env, overrides });
      const ours = [
        config.effective("ui", "username"),
        config.effective("command-templates", "log"),
        config.effective("diff", "git"),
      ];
      const story = JSON.stringify({ user, own, other, given, mode });
      expect(ours, story).toEqual([
        name ?? undefined,
        log ?? undefined,
        ["yes", "1"].includes(git),
      ]);
    }
  });

  test("a commit's user is the effective one", () => {
    const root = hgInit();
    writeFiles(root, { ".hg/hgrc": "[ui]\nuser = ~ $WHO <$NOBODY>\nallowemptycommit = yes\n" });
    const env = { ...ENV, HGUSER: undefined, WHO: "Ann" };
    execFileSync("hg", ["commit", "-m", "m"], { cwd: root, env });
    expect(Repository.open(root, { env }).config.effective("ui", "username")).toBe(
      hg(root, "log", "-T{user}"),
    );
  });

  test("paths are resolved as hg paths does, in a share too", () => {
    const [source, home, folder] = [
      hgInit(),
      scratch(),
      scratch({ rc: "[paths]\nuser = near\nhomely = ~/x\n" }),
    ];
    writeFiles(source, {
      ".hg/sub/more": "[paths]\nincluded = ../i\n",
      ".hg/hgrc": `%include sub/more\n[paths]\ndefault = up/../stream/\ndefault:pushurl = ssh://h/p#x
default-push = $HOME/out#stable\ndefault-push:pushurl = no-url\nalias = path://default#b\nempty =
many = a, http://h/b\nmany:multi-urls = yes\n`,
    });
    const share = join(scratch(), "share");
    hg(undefined, "share", source, share);
    hg(undefined, "share", "--relative", source, `${share}-relative`);
    const env = { HOME: home, HGRCPATH: join(folder, "rc") };
    for (const root of [source, share, `${share}-relative`]) {
      const theirs = ask(root, env, "paths", "-Tjson").map(({ name, url, pushurl }) => ({
        name,
        url,
        pushUrl: pushurl ?? url,
        safeUrl: expect.any(String),
        safePushUrl: expect.any(String),
      }));
      expect(Repository.open(root, { env, hgVersion: HG_VERSION }).config.paths()).toEqual(theirs);
    }
    const { config } = Repository.open(source, { env });
    expect(["pull", "push"].map((way) => config.defaultPath(way))).toEqual([
      `${source}/stream`,
      `${home}/out#stable`,
    ]);
  });
});
