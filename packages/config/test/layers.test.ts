import { memfs } from "memfs";
import { describe, expect, test } from "vitest";
import { loadConfig, userConfigPath } from "../src/index.ts";

const FILES = `
  /opt/lib/python3.11/site-packages/mercurial/defaultrc/tools.rc
  /opt/etc/mercurial/hgrc /opt/etc/mercurial/hgrc.d/a.rc /opt/mercurial.ini /opt/hgrc.d/a.rc
  /etc/mercurial/hgrc /etc/mercurial/hgrc.d/b.rc /etc/mercurial/hgrc.d/a.rc /etc/mercurial/hgrc.d/c.txt
  /data/Mercurial/hgrc /data/Mercurial/mercurial.ini /data/Mercurial/hgrc.d/a.rc
  /home/.hgrc /home/mercurial.ini /home/.config/hg/hgrc /xdg/hg/hgrc /profile/.hgrc /profile/mercurial.ini
  /r/hgrc`
  .trim()
  .split(/\s+/);

function layers(options) {
  const { fs } = memfs(Object.fromEntries(FILES.map((path) => [path, "[ui]\neditor = x\n"])));
  const config = loadConfig({ fs, repoFiles: ["/r/hgrc"], ...options });
  return config
    .explain("ui", "editor")
    .map(({ source }) => source.replace(/:2$/, ""))
    .join(" ");
}

const SYSTEM = "/etc/mercurial/hgrc /etc/mercurial/hgrc.d/a.rc /etc/mercurial/hgrc.d/b.rc";
const BUNDLED = "resource:mercurial.defaultrc.tools.rc";

test.each([
  [
    {
      platform: "linux",
      installRoot: "/opt",
      env: { HOME: "/home", EDITOR: "e", VISUAL: "v" },
      overrides: ["ui.editor=o"],
    },
    `${BUNDLED} /opt/etc/mercurial/hgrc /opt/etc/mercurial/hgrc.d/a.rc ${SYSTEM} $EDITOR $VISUAL /home/.hgrc /home/.config/hg/hgrc /r/hgrc --config`,
  ],
  [
    { platform: "linux", env: { HOME: "/home", XDG_CONFIG_HOME: "/xdg", HGRCSKIPREPO: "" } },
    `${SYSTEM} /home/.hgrc /xdg/hg/hgrc`,
  ],
  [
    { platform: "darwin", env: { HOME: "/home" } },
    `${SYSTEM} /home/.hgrc /home/.config/hg/hgrc /r/hgrc`,
  ],
  [
    {
      platform: "win32",
      installRoot: "/opt",
      env: { HOME: "/home", UserProfile: "/profile", ProgramData: "/data" },
    },
    `${BUNDLED} /opt/mercurial.ini /opt/hgrc.d/a.rc /data/Mercurial/hgrc.d/a.rc /data/Mercurial/mercurial.ini /data/Mercurial/hgrc /home/mercurial.ini /home/.hgrc /profile/mercurial.ini /profile/.hgrc /r/hgrc`,
  ],
  [
    {
      platform: "win32",
      env: { HGRCPATH: "%X%/hgrc.d;~/.hgrc", X: "/opt", USERPROFILE: "/profile" },
    },
    "/opt/hgrc.d/a.rc /profile/.hgrc /r/hgrc",
  ],
  [{ platform: "linux", installRoot: "/opt", env: { HGRCPATH: "" } }, "/r/hgrc"],
])("layers, weakest first: %j", (options, expected) => {
  expect(layers(options)).toBe(expected);
});

test("the user's file is the first that exists, else the first", () => {
  const options = { platform: "linux", env: { HOME: "/h" } };
  expect(userConfigPath({ ...options, fs: memfs({}).fs })).toBe("/h/.hgrc");
  expect(userConfigPath({ ...options, fs: memfs({ "/h/.config/hg/hgrc": "" }).fs })).toBe(
    "/h/.config/hg/hgrc",
  );
});

test("explain tells the whole story", () => {
  const { fs } = memfs({
    "/etc/passwd": "ann:x:7:7::/ann:/bin/sh\n",
    "/user": "[alias]\nn = 1\n%include ~ann/a\n",
    "/ann/a": "%include b\n",
    "/ann/b": "[alias]\n%unset n\n",
  });
  const explain = (env) =>
    loadConfig({ fs, env: { HGRCPATH: "/user", ...env } }).explain("alias", "n");
  expect(explain({})).toEqual([
    { value: "1", source: "/user:2", includedFrom: [], outcome: "overridden" },
    { value: null, source: "/ann/b:2", includedFrom: ["/user:3", "/ann/a:1"], outcome: "won" },
  ]);
  expect(explain({ HGPLAIN: "1" })[0].outcome).toBe("plain");
});

describe("a repository file of another user", () => {
  function load(userText, options = {}) {
    const { fs } = memfs({
      "/etc/passwd": "ann:x:7001:7002::/ann:/bin/sh\n",
      "/etc/group": "staff:x:7002:\n",
      "/user": `[s]\nkept = 1\n${userText}`,
      "/r/hgrc": "[trusted]\nusers = *\n[s]\n%unset kept\n%include more\n",
      "/r/more": "[s]\nn = 1\n",
      "/r/second": "[s]\nsecond = 1\njunk\n",
    });
    for (const path of ["/r/hgrc", "/r/second"]) fs.chownSync(path, 7001, 7002);
    return loadConfig({
      fs,
      env: { HGRCPATH: "/user" },
      repoFiles: ["/r/hgrc"],
      platform: "linux",
      ...options,
    });
  }

  test("can't trust itself or a sibling, unset anything, or stop us with a syntax error", () => {
    const config = load("", { repoFiles: ["/r/hgrc", "/r/second"] });
    expect([config.sections(), config.items("s")]).toEqual([["s"], [["kept", "1"]]]);
    expect(config.explain("s", "n")).toMatchObject([{ outcome: "untrusted" }]);
    expect(config.warnings.map(({ code }) => code)).toEqual(["untrusted", "untrusted", "ignored"]);
    expect(config.warnings[0].message).toContain("user ann, group staff");
  });

  test.each([
    ["[trusted]\nusers = ann", {}],
    ["[trusted]\ngroups = staff", {}],
    ["[trusted]\ngroups = *", {}],
    ["", { overrides: ["trusted.users=ann"] }],
    ["", { uid: 7001 }],
    ["", { platform: "win32" }],
  ])("counts with %j %j", (text, options) => {
    const config = load(text, options);
    expect([config.items("s"), config.warnings]).toEqual([[["n", "1"]], []]);
  });
});

test("an untrusted file over the size limit is only a warning", () => {
  const { fs } = memfs({ "/hgrc": "#".repeat(2 ** 24 + 1) });
  fs.chownSync("/hgrc", 7001, 7002);
  const { warnings } = loadConfig({
    fs,
    env: { HGRCPATH: "" },
    repoFiles: ["/hgrc"],
    platform: "linux",
  });
  expect(warnings.map(({ code }) => code)).toEqual(["untrusted", "ignored"]);
});
