import { memfs } from "memfs";
import { expect, test } from "vitest";
import { parseConfig, readConfig } from "../src/index.ts";

const FILES = { "/h/mine.py": "", "/h/pack/__init__.py": "", "/h/clone/fine/__init__.py": "" };

function check(text) {
  const { fs } = memfs({ ...FILES, "/rc": text });
  return readConfig("/rc", { fs, env: { HOME: "/h" } }).check();
}

test.each([
  ["[extensions]\nmine = ~/gone.py", "extension", null],
  ["[extensions]\nmine = ~/mine", "extension", "mine = ~/mine.py"],
  ["[extensions]\nfine = ~/clone", "extension", "fine = ~/clone/fine"],
  ["[extensions]\nrebase = true", "extension", "rebase ="],
  ["[extensions]\nrebase = off", "extension", "rebase = !"],
  ["[extensions]\nhistedt =", "extension", "histedit ="],
  ["[extensions]\nhgext.Purge =", "extension", "hgext.purge ="],
  ["[extensions]\nhgxet.mq =", "extension", "hgext.mq ="],
  ["[extensions]\n!transplant =", "extension", "transplant = !"],
  ["[extensions]\nhgext.evolve =", "extension", "evolve ="],
  ["[extensions]\nrebsae = true", "extension", "rebase ="],
  ["[mq]\nsecret = ture", "wrong-type", "secret = true"],
  ['[http_proxy]\nhost = "joe:pw@proxy:80"', "stray-text", "host = joe:***@proxy:80"],
  ['[ui]\nssh = "plink -pw pw"', "stray-text", "ssh = plink -pw ***"],
  ["[ui]\nusername = “Ann Lee” <a@b>", "stray-text", "username = Ann Lee <a@b>"],
  ["[settings]\neditor = vi", "wrong-section", "[ui]\neditor = vi"],
  ["[diff]\nusername = Ann", "wrong-section", "[ui]\nusername = Ann"],
  ["[ui]\nrebase =", "wrong-section", "[extensions]\nrebase ="],
  ["[ui]\ngit = true", "wrong-section", "[diff]\ngit = true"],
  ["[ui]\ndefault = ../up", "wrong-section", "[paths]\ndefault = ../up"],
  ["[ui]\nst = status -m", "wrong-section", "[alias]\nst = status -m"],
  ["[ui]\nmeld.args = $local", "wrong-section", "[merge-tools]\nmeld.args = $local"],
  ["[alias]\neditor = vi", "wrong-section", "[ui]\neditor = vi"],
  ["[paths]\nprecommit.lint = make", "wrong-section", "[hooks]\nprecommit.lint = make"],
  ["[tortoisehg]\nusername = Ann <a@b>", "wrong-section", "[ui]\nusername = Ann <a@b>"],
  ["[ui]\nui.editor = vi", "wrong-section", "editor = vi"],
  ["[ui]\ndiff.git = 1", "wrong-section", "[diff]\ngit = 1"],
  ["[paths]\npaths.default = https://a:b@c/", "wrong-section", "default = https://a:***@c/"],
  ["[ui]\nwork.password = secret", "wrong-section", "[auth]\nwork.password = ***"],
  ["[core]\neditor = vi", "wrong-section", "[ui]\neditor = vi"],
  ["[hooks]\npretxncomit.lint = x", "unknown-name", "pretxncommit.lint = x"],
  ["[hooks]\npre-comit = x", "unknown-name", "pre-commit = x"],
  ["[hooks]\npre-ci = x", "unknown-name", "pre-commit = x"],
  ["[hooks]\nprepush = x", "unknown-name", "pre-push = x"],
  ["[hooks]\npost-receive = x", "unknown-name", "changegroup = x"],
  ["[hooks]\ncommit-lint = x", "unknown-name", "commit.lint = x"],
  ["[ui]\ninterface = curse", "unknown-value", "interface = curses"],
  ["[ui]\nmerge = internal:mrege", "unknown-value", "merge = internal:merge"],
  ["[ui]\nmerge = internal:merg3", "unknown-value", "merge = internal:merge3"],
  ["[ui]\nverbose = ye", "wrong-type", "verbose = yes"],
  ["[hostsecurity]\nminimumprotocol = tlsv1.2", "unknown-value", "minimumprotocol = tls1.2"],
  ["[hostsecurity]\nh:minimumprotocol = TLS1.1", "unknown-value", "h:minimumprotocol = tls1.1"],
  ["[eol]\nnative = lf", "unknown-value", "native = LF"],
  ["[color]\nstatus.added = gren bold", "unknown-value", "status.added = green bold"],
  ["[phases]\nnew-commit = secrte", "wrong-type", "new-commit = secret"],
  ['[ui]\nusername = "Ann <a@b>"', "stray-text", "username = Ann <a@b>"],
  ["[ui]\nusername = “Ann”", "stray-text", "username = Ann"],
  ["[ui]\nusername = Ann\u00a0Lee", "stray-text", "username = Ann Lee"],
  ["[extensions]\nrebase\u00a0=", "stray-text", "rebase ="],
  ["[paths]\ndefault = 'ssh://h/r'", "stray-text", "default = ssh://h/r"],
  ['[ui]\neditor = "code --wait"', "stray-text", "editor = code --wait"],
  ["[ui]\neditor = vi # mine", "continuation", "editor = vi"],
  ['[ui]\nusername = "Ann" ; me', "continuation", "username = Ann"],
  ["[alias]\nl = log -G #graph", "continuation", "l = log -G"],
])("%j has a mistake on line 2: %s", (text, code, correction) => {
  expect(check(text)).toMatchObject([{ source: "/rc:2", code, correction }]);
});

test("Git's name and address become one user name", () => {
  expect(check("[user]\nname = Ann\nemail = a@b").map(({ correction }) => correction)).toEqual(
    Array(2).fill("[ui]\nusername = Ann <a@b>"),
  );
});

test.each([
  "[extensions]\nmine = ~/mine.py\npack = ~/pack\noff = !~/gone.py\nold = ~/gone.py\nold = !",
  "[extensions]\ncrecord =\nhgshelve =\nevolve =\nhggit =\nprompt =\ncolor =\nmq:required = yes",
  "[bugzilla]\nusername = a@b\n[tortoisehg]\neditor = vi\nui.language = en\n[pager]\nquiet = 1",
  "[hooks]\npre-prune = x\npre-pdiff = x\npriority.commit.a = 1\ngitimport = x\nprelock = x",
  "[alias]\nci = commit -v\nusername = config ui.username\nignore = !echo\n[hooks]\npre-ci = x",
  "[paths]\nincoming = ../in\nssh = ssh://h/r#stable\n[defaults]\nmerge = --tool meld",
  '[ui]\nusername = "Lee, Ann" <a@b>\neditor = "/Applications/Some Editor/run"\nssh = "a b" -C',
  "[hooks]\ncommit = make # quietly\n[alias]\nl = log -T '{rev} # {desc}'\nx = !ls # all",
  "[ui]\nremote-cmd = hg\ninterface = graphical\n[color]\nui.warning = pink\ncolor.pink = 207\ndiff.tab = brightred",
  '[email]\nmethod = msmtp\n[web]\nallow_push = "Ann Lee"\n[merge-tools]\nz.premerge = Keep\nz.args = "-a (b -c)"',
  "[extensions]\ncolor = true\n[alias]\nbug = log -k #bug\nignore = debugignore\nl:doc = the # of it",
  "[hostsecurity]\nminimumprotocol = tls1.3\nh:minimumprotocol = tls1.4\n[eol]\nnative = CRLF",
  "[foo]\nshare =\ndefault = https://x\n[reviewboard]\nusername = Ann <a@b>\n[paths]\neditor = https://x/r",
])("%j has none", (text) => {
  expect(check(text)).toEqual([]);
});

test.each([
  ["rebase", "rebase ="],
  ["username: Ann <a@b>", "username = Ann <a@b>"],
  ["[diff", "[diff]"],
  ["diff]", "[diff]"],
  ["  username = Ann", "username = Ann"],
  ["// off for now", "# off for now"],
])("the error for the line %j gives it as it should be", (line, mended) => {
  expect(() => check(`[ui]\n${line}`)).toThrow(`; perhaps you meant: ${mended}`);
  expect(() => check(`[ui]\n${mended}`)).not.toThrow();
});

test("a file in UTF-16 is a mistake", () => {
  const bytes = Buffer.from("\ufeff[ui]\nusername = Ann\n", "utf16le");
  expect(check(bytes)).toMatchObject([{ source: "/rc:1", code: "unreadable" }]);
});

test.each([
  ["https://ann:se%40cret@host/r#b", "https://ann:***@host/r#b"],
  ["https://ann@corp:se@cret@host:8000/r", "https://ann@corp:***@host:8000/r"],
  ["https://host:8080?x=a@b", "https://host:8080?x=a@b"],
  ["ssh://ann@host:22/a:b@c", "ssh://ann@host:22/a:b@c"],
])("the path %s is logged as %s", (url, safe) => {
  const [path] = parseConfig(`[paths]\na = ${url}\na:pushurl = ${url}`).paths();
  expect([path.url, path.safeUrl, path.safePushUrl]).toEqual([url, safe, safe.replace("#b", "")]);
});
