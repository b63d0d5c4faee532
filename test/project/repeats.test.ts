/** The part of `releases` that decides which released tests need not run. A mistake there loses a check. */
import { describe, expect, test } from "vitest";
import { Checks } from "../../scripts/releases/checks.js";
import { faultsOfEntry } from "../../scripts/releases/list.js";
import { withoutRepeats } from "../../scripts/releases/repeats.js";
import { needs } from "../support/needs.ts";

const FILE = "test/a.test.ts";
const RELEASED = {
  [FILE]: `
import { beforeEach, describe, expect, test } from "vitest";
import { contract, one, script } from "./helpers.ts";
const TWO = 2;
describe("suite", () => {
  beforeEach(() => prepare("hook"));
  test("first", () => expect(one()).toBe(1));
  test.each([3])("second %s", (n) => expect(n).toBe(TWO + 1));
});
test("third", () => expect(script()).toMatch(String.raw\`ok\\.\`));
for (const kind of ["x"]) contract(kind);`,
  "test/helpers.ts": `
import { expect, test } from "vitest";
const inner = () => 1;
export const one = () => inner();
export const script = () => run("rig.sh");
export const unused = "unused";
export function contract(kind) { test(kind, () => expect(kind).toBeTruthy()); }`,
  "test/rig.sh": "echo ok",
};

const changed = (from, to) =>
  new Map(Object.entries(RELEASED).map(([path, text]) => [path, text.replace(from, to)]));

function thinnedBeside(today) {
  const tests = new Map(Object.entries(RELEASED));
  const alreadyRun = new Set(new Checks(today).in(FILE).map(({ fingerprint }) => fingerprint));
  return withoutRepeats(tests, new Checks(tests), [FILE], alreadyRun);
}

/** The released tests that still run, once today's have. */
function stillRun(today) {
  const lines = thinnedBeside(today).thinned.get(FILE).split("\n");
  const kept = lines.filter((line) => !line.includes("repeated.skip")).join();
  return kept.match(/first|second|third|contract(?=\()/g) ?? [];
}

describe("a released test runs again", () => {
  test.each([
    ["its body", "toBe(1)", "toBeTruthy()", ["first"]],
    ["an operator", "TWO + 1", "TWO - 1", ["second"]],
    ["a declaration's kind", "const TWO", "using TWO", ["second"]],
    [
      "a constant that calls something",
      "const TWO",
      "const made = make(); const TWO",
      ["first", "second", "third", "contract"],
    ],
    ["a raw text", "\\.", ".", ["third"]],
    ["its table", "[3]", "[4]", ["second"]],
    ["a constant", "TWO = 2", "TWO = 3", ["second"]],
    ["a helper's helper", "inner = () => 1", "inner = () => 2", ["first"]],
    ["a hook", '"hook"', '"other"', ["first", "second"]],
    ["a script that it names", "echo ok", "true", ["third"]],
    ["a helper that makes tests", "toBeTruthy", "toBeDefined", ["contract"]],
    ["the list of its loop", '["x"]', "[]", ["contract"]],
    ["a skip on it", 'test("third"', 'test.skip("third"', ["third"]],
    ["a skip on its suite", "describe(", "describe.skip(", ["first", "second"]],
    [
      "what a helper does on import",
      "const inner",
      "patch(); const inner",
      ["first", "second", "third", "contract"],
    ],
  ])("after a change to %s", (_what, from, to, names) => {
    needs("Unix");
    expect(stillRun(changed(from, to))).toEqual(names);
  });
});

describe("no released test runs again", () => {
  test.each([
    ["a title", '"first"', '"renamed"'],
    ["comments and layout", "const TWO = 2;", "// Why.\nconst TWO =\n  2;"],
    ["a helper that none uses", '"unused"', '"still unused"'],
    ["a new test", "const TWO", 'test("new", () => {}); const TWO'],
  ])("after a change to %s", (_what, from, to) => {
    expect(thinnedBeside(changed(from, to))).toMatchObject({
      files: [],
      counts: { all: 4, fresh: 0 },
    });
  });
});

describe('the reason "it uses internals"', () => {
  const checksOf = (body) => {
    const imports =
      'import { test } from "vitest"; import { Pool } from "../packages/hg/src/index.ts";';
    return new Checks(new Map([[FILE, `${imports} test("idles", () => ${body});`]]));
  };
  const [internal, open] = [checksOf("new Pool()"), checksOf("open()")];
  const entry = { file: FILE, reason: "it uses internals", why: "So.", tests: ["a server idles"] };
  const replaced = { ...entry, replacedBy: { file: FILE, test: "idles" } };

  test("counts with a public test in its place", () => {
    expect(faultsOfEntry(replaced, internal, open)).toEqual([]);
  });

  test.each([
    ["no such test", entry, internal, open, /replacedBy must name/],
    ["one that uses internals too", replaced, internal, internal, /replacedBy must name/],
    ["a released test that uses none", replaced, open, open, /uses no internals: a server idles/],
  ])("is refused with %s", (_what, difference, released, today, fault) => {
    expect(faultsOfEntry(difference, released, today)).toEqual([expect.stringMatching(fault)]);
  });
});
