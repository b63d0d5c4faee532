import { memfs } from "memfs";
import { expect, test } from "vitest";
import { parseConfig, readConfig } from "../src/index.ts";

const parse = (text) => parseConfig(text, { source: "rc", env: { HOME: "/h" } });

test.each([
  ["", "ui.timeout", 600, "default"],
  ["", "cmdserver.max-log-size", 2 ** 20, "default"],
  ["", "merge-tools.vim.args", "$local $base $other", "default"],
  ["", "ui.username", undefined, "default"],
  ["", "ui.editor", undefined, "computed"],
  ["[ui]\ntweakdefaults = on", "ui.rollback", false, "tweakdefaults"],
  ["[web]\nallow_push = a, b", "web.allow-push", ["a", "b"], "second-name"],
  ["[ui]\nusername = Ann", "ui.user", "Ann", undefined],
  ["[progress]\ndelay = 1.5", "progress.delay", 1.5, undefined],
  ["[merge-tools]\nvim.gui = yes", "merge-tools.vim.gui", true, undefined],
  ["[ui]\nignore.mine = ~/i", "ui.ignore.mine", "/h/i", undefined],
  ["[extdiff]\ngui.vim = no", "extdiff.gui.vim", false, undefined],
  ["[mine]\nconstructor = 1", "mine.constructor", "1", undefined],
])("with %j, %s is %j by %s", (text, full, value, via) => {
  const [section, name] = full.split(/\.(.*)/);
  const config = parse(text);
  const winner = config
    .explain(section, name, { effective: true })
    .find(({ outcome }) => outcome === "won");
  expect([config.effective(section, name), winner.via]).toEqual([value, via]);
});

test("an effective value of the wrong type is an error at its line", () => {
  expect(() => parse("[web]\nallowpull = maybe").effective("web", "allow-pull")).toThrow(
    'rc:2: web.allowpull is "maybe"',
  );
});

test.each([
  ["[ui]\nusrname = Ann", 2, "unknown-name", "username"],
  ["[ui]\nUserName = Ann", 2, "unknown-name", "username"],
  ["[ui]\neditro = vi", 2, "unknown-name", "editor"],
  ["[ui]\nigonre = x", 2, "unknown-name", "ignore"],
  ["[diff]\ngti = 1", 2, "unknown-name", "git"],
  ["[diff]\nshow_func = 1", 2, "unknown-name", "showfunc"],
  ["[merge-tools]\nvim.exectuable = vim", 2, "unknown-name", "vim.executable"],
  ["[auth]\nwork.usename = ann", 2, "unknown-name", "work.username"],
  ["[paths]\ndefualt = x", 2, "unknown-name", "default"],
  ["[paths]\ndefault:pushulr = x", 2, "unknown-name", "default:pushurl"],
  ["[hooks]\nprecomit.lint = x", 2, "unknown-name", "precommit.lint"],
  ["[ui]\ningore.mine = x", 2, "unknown-name", "ignore.mine"],
  ["[ui]\nignore = ~/i  # mine", 2, "continuation", null],
  ["[phases]\nnew-commit = secrte", 2, "wrong-type", null],
  ["[hgkit]\nwitness = locl", 2, "wrong-type", null],
  ["[hgkit]\nwitness.tll = 5", 2, "unknown-name", "witness.ttl"],
  ["[extension]\nrebase =", 1, "unknown-section", "extensions"],
  ["[aliases]\nl = log", 1, "unknown-section", "alias"],
  ["[path]\ndefault = x", 1, "unknown-section", "paths"],
  ["[UI]\nusername = Ann", 1, "unknown-section", "ui"],
  ["[ ui ]\nusername = Ann", 1, "unknown-section", "ui"],
  ["[iu]\nusername = Ann", 1, "unknown-section", "ui"],
  ["[phase]\npublish = no", 1, "unknown-section", "phases"],
  ["username = Ann", 1, "unknown-section", "ui"],
  ["[ui]\ntimeout = soon", 2, "wrong-type", null],
  ["[ui]\nverbose = true # note", 2, "wrong-type", "true"],
  ['[diff]\ngit = "yes"', 2, "wrong-type", "yes"],
  ["[ui]\nusername = Ann\n# note\n  editor = vi\n  more", 4, "continuation", null],
  ["[ui]\nverbose = yes\n  quiet = no", 3, "continuation", null],
  ["[extensions]\nrebase =\n  purge=", 3, "continuation", null],
  ["[alias]\nl = log\n  s = status", 3, "continuation", null],
  ["[mine]\na = b\n [ui]", 3, "continuation", null],
])("%j has a mistake on line %i: %s", (text, line, code, suggestion) => {
  expect(parse(text).check()).toMatchObject([{ source: `rc:${line}`, code, suggestion }]);
});

test.each([
  "[ui]\nignore = a\nignore.more = b\nuser = Ann\ncolor = auto\n[pager]\nattend = log\nattend-diff = no",
  "[tortoisehg]\nvdiff = x\n[hg-git]\na = 1\n[git]\nintree = 1\n[inotify]\ndebug = 1\n[qt]\na = 1",
  "[format]\nuse-dirstate-v3 = 1\n[usage]\nresources = low\n[experimental]\ntopic-mode = random",
  "[merge-tools]\nbc.diffargs = x\nbc.regkey = y\nbc.dirdiff = True\nbc = path\nbc.premerge = keep",
  "[alias]\nx = !cd a &&\n  LANG=C hg log\n[templates]\nt = {if(a,\n  b = c)}",
  "[alias]\nx = !awk 'BEGIN {\n  n = 0\n  m = 1 }'\n[hooks]\npre-commit = x\n[paths]\ndefault2 = y",
  "[worker]\nnumcpus =\n[profiling]\nshowmin = 5%\n[hgkit]\nwitness = http://a:1, https://b:2",
  "[extensions]\nhook = ~/hook.py\n[hook]\nlevel = 1",
  "[mq]\ngit = keep\n[web]\nport = http\n[experimental]\nevolution = createmarkers, exchange",
])("%j has none", (text) => {
  expect(parse(text).check()).toEqual([]);
});

test("a missing include is found, once, and what is printed is only text", () => {
  const { fs } = memfs({ "/rc": "%include a\n%include a\n", "/a": "\n%include \x1bgone\n" });
  expect(readConfig("/rc", { fs }).check()).toMatchObject([
    { source: "/a:2", code: "missing-include", problem: expect.stringContaining("/\\u001bgone") },
  ]);
});
