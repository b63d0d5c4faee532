import { memfs } from "memfs";
import { describe, expect, test } from "vitest";
import { ConfigLimitError, parseConfig, readConfig } from "../src/index.ts";

const flat = (config) =>
  config.sections().flatMap((s) => config.items(s).map(([n, v]) => `${s}|${n}|${v}`));
const read = (files) => readConfig("/a", { fs: memfs(files).fs, env: {} });

test.each([
  ["x = 1 # c", ["|x|1 # c"]],
  ["x = 1\n # more\n# skipped\n end", ["|x|1\n# more\nend"]],
  ["x =\n y", ["|x|\ny"]],
  ["[a] junk\nx=1\n[ a ]\nx=2\n[a]b]\nx=3", [" a |x|2", "a|x|1", "a]b|x|3"]],
  ["x=1\ny=2\nx=3", ["|y|2", "|x|3"]],
  ["x=1\n%unset x\n%unset y=2", ["|%unset y|2"]],
  ["[__proto__]\nconstructor = \u00a01\u00a0", ["__proto__|constructor|\u00a01\u00a0"]],
])("%j", (text, items) => {
  expect(flat(parseConfig(text))).toEqual(items);
});

test.each([
  ["x=1\n\n y", 3, "leading white space"],
  ["[a", 1, "closing"],
  ["a: b", 1, "name = value"],
  ["%includes x", 1, "only directives"],
  ["x=1\r\n\0\n", 2, "UTF-16"],
  ["\x1b[2J", 1, '"\\u001b[2J"'],
])("%j is rejected with its place and likely cause", (text, line, cause) => {
  const expected = {
    code: "CONFIG_SYNTAX",
    path: "f",
    line,
    message: expect.stringContaining(cause),
  };
  expect(() => parseConfig(text, { source: "f" })).toThrow(expect.objectContaining(expected));
});

test("getters follow hg, and name the setting that is of the wrong type", () => {
  const text =
    '[s]\nb.c = Always\ni = -1_0\nsize = 1.5 KB\nl = "a, b" c\np = ../x\np:pushurl = u\n';
  const config = parseConfig(text, { source: "/d/f" });
  expect([
    config.getBool("s", "b.c"),
    config.getInt("s", "i"),
    config.getBytes("s", "size"),
  ]).toEqual([true, -10, 1536]);
  expect([config.getList("s", "l"), config.getPath("s", "p")]).toEqual([["a, b", "c"], "/d/../x"]);
  expect([...config.getSubOptions("s", "p")]).toEqual([["pushurl", "u"]]);
  expect(config.getInt("s", "none")).toBeUndefined();
  expect(() => config.getInt("s", "p")).toThrow('/d/f:6: s.p is "../x", which is not an integer');
});

test("a large file reads the same from bytes as from text", () => {
  const text = Array.from({ length: 5000 }, (_, n) => `é${n} = 1\r\n${" more\r\n".repeat(9)}`).join(
    "",
  );
  const config = parseConfig(Buffer.from(text), { source: "f" });
  expect(config.items("")).toEqual(parseConfig(text).items(""));
  expect(config.source("", "é4999")).toBe("f:50000");
});

test("parseConfig reads no file, and says so", () => {
  expect(parseConfig("%include /etc/passwd").warnings).toMatchObject([{ code: "ignored" }]);
});

describe("a file as people save it", () => {
  const TEXT = "[ui]\nusername = Zoë “€”\n  two\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const ANSI = Buffer.from("[ui]\nusername = Zo\xeb \x93\x80\x94\n  two\n", "latin1");

  test.each([
    ["a UTF-8 mark", Buffer.from(`\ufeff${TEXT}`), {}, null],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n")), {}, null],
    ["lone CRs and no last one", Buffer.from(TEXT.trim().replaceAll("\n", "\r")), {}, null],
    ["UTF-16", utf16(`\ufeff${TEXT}`), {}, "hg itself can't read"],
    ["big-endian UTF-16", utf16(`\ufeff${TEXT}`).swap16(), {}, "hg itself can't read"],
    ["UTF-16 without a mark", utf16(TEXT), {}, "hg itself can't read"],
    ["Windows-1252", ANSI, {}, "f: line 2 isn't UTF-8, so Windows-1252"],
    [
      "one Windows-1252 line among UTF-8",
      Buffer.concat([Buffer.from(TEXT), Buffer.from([35, 0xe9])]),
      {},
      "line 4",
    ],
    ["a declared encoding", ANSI, { encoding: "cp1252" }, null],
    ["UTF-8 despite HGENCODING", Buffer.from(TEXT), { env: { HGENCODING: "cp1251" } }, null],
  ])("%s", (_name, bytes, options, warning) => {
    const config = parseConfig(bytes, { source: "f", env: {}, ...options });
    expect([config.get("ui", "username"), config.source("ui", "username")]).toEqual([
      "Zoë “€”\ntwo",
      "f:3",
    ]);
    expect(config.warnings.map(({ message }) => message)).toEqual(
      warning ? [expect.stringContaining(warning)] : [],
    );
  });

  test("HGENCODING names the code page", () => {
    const config = parseConfig(Buffer.from("x = \xc0", "latin1"), {
      env: { HGENCODING: "cp1251" },
    });
    expect(config.get("", "x")).toBe("А");
  });

  test.each([
    [ANSI, "klingon", "unknown"],
    [Buffer.from("x = \x81", "latin1"), "shift_jis", "neither UTF-8 nor shift_jis"],
    [utf16(`\ufeff${TEXT}`).subarray(0, 9), undefined, "cut short"],
    [Buffer.from("fffe000078000000", "hex"), undefined, "UTF-32"],
  ])("what can't be decoded is refused: %#", (bytes, encoding, cause) => {
    expect(() => parseConfig(bytes, { encoding })).toThrow(cause);
  });
});

describe("limits", () => {
  const chain = (count, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [n ? `/${n}` : "/a", text(n + 1)]));

  test("an include cycle is named", () => {
    expect(() => read({ "/a": "%include b", "/b": "%include a" })).toThrow(
      "include cycle: /b -> /a -> /b",
    );
  });

  test.each([
    ["16 MiB", () => ({ "/a": "#".repeat(2 ** 24 + 1) })],
    ["1000000 statements", () => ({ "/a": "a=\n".repeat(1_000_001) })],
    ["4096 characters", () => ({ "/a": `%include ${"$X".repeat(3000)}` })],
    ["100 nested", () => chain(200, (next) => `%include ${next}`)],
    ["10000 includes", () => chain(40, (next) => `%include ${next}\n%include ${next}`)],
    ["64 MiB", () => ({ "/a": "%include b\n".repeat(9), "/b": "#".repeat(2 ** 23) })],
  ])("input past the limit of %s is refused", (limit, files) => {
    expect(() => read(files())).toThrow(
      expect.objectContaining({
        constructor: ConfigLimitError,
        message: expect.stringContaining(limit),
      }),
    );
  });

  // Each of these takes hours in quadratic time.
  test("long input of awkward shapes is read", () => {
    const spaces = " ".repeat(2 ** 21);
    expect(parseConfig(`a${spaces}b${spaces}=${spaces}c${spaces}d${spaces}`).items("")).toEqual([
      [`a${spaces}b`, `c${spaces}d`],
    ]);
    expect(() => parseConfig(`a${spaces}b`)).toThrow("cannot parse");
    expect(parseConfig(`x = 0${"\n y".repeat(500_000)}`).get("", "x")).toHaveLength(1_000_001);
    expect(parseConfig("%unset x\r".repeat(500_000)).explain("", "x")).toHaveLength(500_000);
    expect(parseConfig(`x = ${'"a" '.repeat(500_000)}`).getList("", "x")).toHaveLength(500_000);
    expect(parseConfig(`x = ${'"'.repeat(1_000_001)}`).getList("", "x")).toHaveLength(500_001);
    expect(() => parseConfig(`x = ${"1".repeat(2 ** 21)}x k`).getBytes("", "x")).toThrow(
      "byte size",
    );
  });

  test("a list that nests unclosed quotes without end is refused", () => {
    const value = Array.from({ length: 100 }, (_, depth) => `${"\\".repeat(depth)}"a`).join(" ");
    expect(() => parseConfig(`x = ${value}`).getList("", "x")).toThrow("64 unclosed quotes");
  });
});
