import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdit, ConfigEditError, parseConfig } from "../src/index.ts";

const OPTIONS = { env: {}, platform: "linux" };
const edit = (bytes, value, section = "s", name = "n") =>
  Buffer.from(applyEdit(bytes, { section, name, value }, "f", OPTIONS));

test.each([
  ["", "v", "[s]\nn = v\n"],
  ["[s]\r\nn=old \r\nm = 1", "v", "[s]\r\nn=v\r\nm = 1"],
  ["[s]\nn =\n a\n# kept\n b\n", "v", "[s]\nn = v\n# kept\n"],
  ["[s]\nn = 1\nn = 2\n", "a\nb", "[s]\nn = 1\nn = a\n    b\n"],
  ["[s]\nm = 1\n 2\n\n# about t\n[t]\n", "v", "[s]\nm = 1\n 2\nn = v\n\n# about t\n[t]\n"],
  ["[s]\nn = 1\n%unset n", "v", "[s]\nn = 1\n%unset n\nn = v\n"],
  ["\ufeff[t]\rx = 1", "", "\ufeff[t]\rx = 1\r\r[s]\rn =\r"],
  ["[s]\nn = 1\n# kept\n 2\n[t]\nn = 3\n[s]\nn = 4", null, "[s]\n# kept\n[t]\nn = 3\n[s]\n"],
  ["[s]\nn   =   v  \n", "v", "[s]\nn   =   v  \n"],
])("%j with the value %j", (before, value, after) => {
  expect(edit(Buffer.from(before), value).toString()).toBe(after);
});

test.each([
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  [
    "Windows-1252 with an undefined byte",
    (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
  ],
])("%s stays as it is", (_name, encode) => {
  expect(edit(encode("# é\x81\r\n[s]\r\nn = 1\r\n"), "€")).toEqual(
    encode("# é\x81\r\n[s]\r\nn = €\r\n"),
  );
});

test.each([
  [" v", "s", "n"],
  ["a\n\n[hooks]", "s", "n"],
  ["a\r[hooks]", "s", "n"],
  ["\ud800", "s", "n"],
  ["a\0", "s", "n"],
  ["v", "s]\n[hooks", "n"],
  ["v", "s", "%include /etc/x"],
  ["v", "s", "a=b"],
  ["v]", "s", "[hooks"],
  ["v", "s", "#n"],
  ["v", "s", ""],
])("the value %j of %j %j is refused", (value, section, name) => {
  expect(() => edit(Buffer.from("[s]\nm = 1\n"), value, section, name)).toThrow(ConfigEditError);
});

test("a character that the file's encoding lacks is refused", () => {
  expect(() => edit(Buffer.from("# \xe9\n", "latin1"), "日本")).toThrow("windows-1252");
});

test("an edit touches only its own setting's lines", () => {
  const line = fc.constantFrom(
    "[s]",
    "[t]",
    "n = own",
    "n=own\n own",
    "m = 1",
    "m =\n\t2",
    "# c",
    "",
    "%unset n",
  );
  const files = fc.tuple(fc.array(line), fc.constantFrom("\n", "\r\n", "\r"));
  const value = fc.option(fc.constantFrom("own", "own\nown", "\nown"));
  const property = fc.property(files, value, ([lines, newline], wanted) => {
    const before = ["[s]", ...lines, ""].join("\n").replaceAll("\n", newline);
    const after = edit(Buffer.from(before), wanted).toString();
    const foreign = (text) => text.split(newline).filter((each) => !/own|^n ?=/.test(each));
    expect(foreign(after)).toEqual(foreign(before));
    expect(parseConfig(after).get("s", "n")).toBe(wanted ?? undefined);
    expect(parseConfig(after).items("t")).toEqual(parseConfig(before).items("t"));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

test.each([
  ["# \xe9\n", { HGENCODING: "UTF-8" }],
  ["# \xe9\n# \xc3\xa9\n", {}],
  ["", { HGENCODING: "cp65001" }],
])("new text is UTF-8 in the file %j with %j", (text, env) => {
  const edited = applyEdit(
    Buffer.from(text, "latin1"),
    { section: "s", name: "n", value: "é李" },
    "f",
    { env },
  );
  expect(Buffer.from(edited).toString()).toContain("n = é李");
});
