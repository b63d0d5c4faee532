import { chownSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import {
  ConfigEditError,
  ConfigError,
  editConfig,
  loadConfig,
  parseConfig,
  Repository,
  readConfig,
} from "hgkit";
import { expect, test } from "vitest";
import { askHg, describeWithHg, hgInit, LAYOUTS } from "../support/hg.ts";
import { describeWhere, needs } from "../support/needs.ts";
import { start, startHgkit } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const pick = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const soup = (pieces, maxLength) => fc.string({ unit: pick(...pieces), maxLength, size: "max" });
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 20_261 });

const gap = pick("", "", " ", "\t", "  \v", "\f");
const name = pick("a", "b", "c.d", "a b", "a:opt", "__proto__", "é", "%unset a", "[x", "\u00a0n");
const junk = soup([...'[]=#; \t"\\xy\u00a0\u2028\u0085€😀', "%include", "%unset", "\x1c"], 6);
const itemLine = joined(name, gap, pick("="), gap, junk, gap);

function fileIncluding(targets) {
  const line = fc.oneof(
    { weight: 20, arbitrary: itemLine },
    { weight: 8, arbitrary: joined(itemLine, pick("\n ", "\r\n\t", "\n# c\n "), junk) },
    {
      weight: 8,
      arbitrary: joined(
        pick("[s]", "[t]", "[ s ]", "[s]t]", "[é]", "[😀]", "[\uff21]", "[__proto__]"),
        junk,
      ),
    },
    { weight: 4, arbitrary: joined(pick("%unset ", "%unset\t"), name, gap) },
    {
      weight: 6,
      arbitrary: joined(
        pick("%include ", "%include\t "),
        pick("missing", "$UNSET/x", ...targets),
        gap,
      ),
    },
    { weight: 4, arbitrary: joined(pick("", "#", ";"), gap) },
    { weight: 1, arbitrary: junk },
  );
  const lines = fc.array(joined(line, pick("\n", "\n", "\r\n", "\r")), { maxLength: 10 });
  return joined(
    pick("", "", "\ufeff"),
    lines.map((each) => each.join("")),
    pick("", "last=1"),
  );
}

function readAll(path, env) {
  try {
    const config = readConfig(path, { env });
    return config
      .sections()
      .flatMap((s) => config.items(s).map(([n, v]) => [s, n, v, config.source(s, n)]));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return { error: `${error.path}:${error.line}` };
  }
}

describeWithHg("configuration beside real hg", () => {
  test("3,000 generated files with includes read the same", () => {
    const home = scratch();
    const env = { HOME: home, SUB: "sub" };
    const braced = ["$", "{SUB}/../sub/inner"].join("");
    const tree = fc.record({
      hgrc: fileIncluding([
        "sub/inner",
        "$SUB/inner",
        braced,
        "~/shared",
        "./leaf",
        "leaf/",
        "~root/none",
      ]),
      "sub/inner": fileIncluding(["../leaf", "leaf", "~/shared", "."]),
      leaf: fileIncluding([]),
    });
    writeFiles(home, { shared: "[s]\na = shared\n%unset b\n" });
    const paths = sample(tree, 3000).map((files, index) => {
      writeFiles(join(home, String(index)), files);
      return join(home, String(index), "hgrc");
    });
    const theirs = askHg(
      paths.map((path) => ["file", path]),
      env,
    );
    paths.forEach((path, index) => {
      expect(readAll(path, env), JSON.stringify(readFileSync(path, "utf8"))).toEqual(theirs[index]);
    });
    const rejected = theirs.filter((answer) => answer.error).length;
    expect(Math.min(rejected, paths.length - rejected)).toBeGreaterThan(200);
  });

  test.each([
    ["list", "getList", soup([...'ab"""\\\\ ,,\t\n\u00a0'], 12), 20_000],
    [
      "bool",
      "getBool",
      soup(["1", "0", "YES", "no", "On", "oFF", "true", "false", "always", "never", "ſ"], 2),
      300,
    ],
    ["int", "getInt", soup([..."0159_+-. \nx٣"], 5), 2000],
    [
      "bytes",
      "getBytes",
      joined(soup([..."0125_-.e "], 4), pick("", "b", "K", " kb", "M", "mB", "g", "GB", "t")),
      3000,
    ],
    ["path", "getPath", soup(["/", "a", "..", "~", "~root", "://", "$HOME"], 4), 500],
  ])("%s values convert the same", (kind, getter, arbitrary, count) => {
    needs("Unix");
    const env = { HOME: "/home/ann" };
    const configs = sample(arbitrary, count).map((value) => {
      const inFile = parseConfig(`[s]\nn = ${value.replaceAll("\n", "")}`, {
        source: "/folder/hgrc",
        env,
      });
      return kind === "path"
        ? inFile
        : loadConfig({ env: { HGRCPATH: "" }, overrides: [`s.n=${value}`] });
    });
    const theirs = askHg(
      configs.map((config) => ["convert", kind, config.get("s", "n")]),
      env,
    );
    configs.forEach((config, index) => {
      const expected =
        Math.abs(theirs[index]) >= 2 ** 53 && kind === "bytes" ? "error" : theirs[index];
      const where = JSON.stringify(config.get("s", "n"));
      if (expected === "error") expect(() => config[getter]("s", "n"), where).toThrow(ConfigError);
      else expect(config[getter]("s", "n"), where).toEqual(expected);
    });
  });

  test("an edit reads back the same in hg, and changes nothing else", async () => {
    needs("Unix");
    const folder = scratch();
    const value = soup([..."ab#=[] \n\r€", "\n[hooks]", "\n%include x"], 5);
    const edit = fc.record({
      section: pick("s", "t", "", "n]ew", "[bad"),
      name,
      value: fc.option(value, { freq: 4 }),
    });
    const cases = sample(fc.tuple(fileIncluding([]), edit), 600);
    const paths = cases.map((_, index) => join(folder, String(index)));
    writeFiles(folder, Object.fromEntries(cases.map(([text], index) => [index, text])));
    const before = askHg(paths.map((path) => ["file", path]));
    const edited = [];
    for (const [index, [text, change]] of cases.entries()) {
      const error = await editConfig(paths[index], change).then(
        () => null,
        (failure) => failure,
      );
      if (error === null) edited.push(index);
      else expect(readFileSync(paths[index], "utf8")).toBe(text);
      if (error && !before[index].error) expect(error).toBeInstanceOf(ConfigEditError);
    }
    const after = askHg(paths.map((path) => ["file", path]));
    for (const index of edited) {
      const { section, name, value } = cases[index][1];
      const part = (items, wanted) =>
        items
          .filter(([s, n]) => (s === section && n === name) === wanted)
          .map((item) => item.slice(0, 3));
      expect(part(after[index], true)).toEqual(value === null ? [] : [[section, name, value]]);
      expect(part(after[index], false)).toEqual(part(before[index], false));
    }
    expect(edited.length).toBeGreaterThan(150);
  });

  async function expectSameOutput(args, options, ourExtras = []) {
    const [theirs, ours] = await Promise.all([
      start("hg", ["config", ...args], options).closed,
      startHgkit(["config", ...args, ...ourExtras], options).closed,
    ]);
    expect([ours.code, ours.stdout], args.join(" ")).toEqual([theirs.code, theirs.stdout]);
    return ours;
  }

  test("hgkit config prints what hg config prints, in a share with every layer", async () => {
    const { root, store } = LAYOUTS["share-safe shared"]();
    const home = scratch({
      ".hgrc": "top = 1\n[ui]\nusername = home\nslash = 1\n[alias]\nx = log\n[a.b]\nc = 1\n  2\n",
      ".config/hg/hgrc": "[ui]\nusername = xdg\n[a]\nb.c = 3\n[revsetalias]\nr = tip\n",
      "rc.d/2.rc": "[n]\nx = 2\n",
      "rc.d/1.rc": "[n]\nx = 1\ny = 1\n",
      "rc.d/3.txt": "[n]\nx = 3\n",
    });
    writeFiles(join(store, ".."), {
      hgrc: "[paths]\ndefault = ../up\n[z]\nx = source\ny = source\n",
    });
    writeFiles(root, {
      ".hg/hgrc": "[z]\nx = own\n[ui]\n%unset username\n",
      ".hg/hgrc-not-shared": "[z]\nw = last\n",
    });
    const base = {
      HOME: home,
      HGRCPATH: undefined,
      XDG_CONFIG_HOME: undefined,
      EDITOR: "e",
      PAGER: "p",
    };
    const modules = (await start("hg", ["debuginstall", "--template", "{hgmodules}"]).closed)
      .stdout;
    const installRoot = ["--install-root", modules.replace(/\/lib(64)?\/python.*/, "")];
    for (const env of [
      {},
      { HGPLAIN: "" },
      { HGPLAINEXCEPT: "alias" },
      { HGRCSKIPREPO: "1" },
      { HGRCPATH: "~/rc.d::$HOME/.hgrc", VISUAL: "v" },
    ]) {
      await expectSameOutput(["--source"], { cwd: root, env: { ...base, ...env } }, installRoot);
    }
    for (const args of [
      ["a.b.c"],
      ["a.b"],
      ["z", "ui.slash"],
      ["--source", "z.x"],
      ["no.such"],
      ["--config", "z.x= 9", "z"],
    ]) {
      await expectSameOutput(args, { cwd: root, env: base });
    }
    await expectSameOutput([], { cwd: home, env: base }, installRoot);
  });

  describeWhere("root", process.getuid?.() === 0, "another user's hgrc", () => {
    test.each([
      ["", 1],
      ["users = nobody", 0],
      ["groups = x, nogroup", 0],
      ["users = *", 0],
      ["users = nogroup", 1],
    ])("with trusted %j", async (trust, code) => {
      const root = hgInit();
      writeFiles(root, {
        ".hg/hgrc": "[trusted]\nusers = *\n[s]\nn = 1\n",
        "user.rc": `[trusted]\n${trust}\n`,
      });
      chownSync(join(root, ".hg/hgrc"), 65534, 65534);
      const ours = await expectSameOutput(["s.n"], {
        cwd: root,
        env: { HGRCPATH: join(root, "user.rc") },
      });
      expect([ours.code, ours.stderr.includes("not trusting")]).toEqual([code, code === 1]);
    });
  });

  test("a value that looks like a hook stays a value", async () => {
    needs("Unix");
    const root = hgInit();
    const value = "Ann\n[hooks]\npre-config = echo hacked";
    await Repository.open(root).editConfig({ section: "ui", name: "username", value });
    const { stdout } = await expectSameOutput(["ui", "hooks"], { cwd: root });
    expect(stdout).toBe(`ui.username=${value.replaceAll("\n", "\\n")}\n`);
  });
});
