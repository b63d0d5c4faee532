import { createHash } from "node:crypto";
import { memfs } from "memfs";
import { describe, expect, test, vi } from "vitest";
import { Repository } from "../src/index.ts";

const INDEX = "/r/.hg/00changelog.i";
const nodeOf = (name) => createHash("sha1").update(String(name)).digest("hex");

/** An index from `[node, p1, p2]` rows, each with three bytes of data. */
function index(rows, inline = false) {
  const entries = rows.map(([node, p1, p2 = -1], rev) => {
    const entry = Buffer.alloc(inline ? 67 : 64);
    entry.writeUInt32BE(rev * 3, 2);
    if (rev === 0) entry.writeUInt32BE(inline ? 0x10001 : 1, 0);
    entry.writeInt32BE(3, 8);
    entry.writeInt32BE(p1, 24);
    entry.writeInt32BE(p2, 28);
    entry.write(node, 32, "hex");
    return entry;
  });
  return Buffer.concat(entries);
}

const line = (length) => Array.from({ length }, (_, rev) => [nodeOf(rev), rev - 1]);

function open(bytes, files = {}) {
  const { fs } = memfs({ "/r/.hg/requires": "revlogv1\n", [INDEX]: bytes, ...files });
  return { fs, repo: Repository.open("/r", { fs, env: { HGRCPATH: "" } }) };
}

describe.each([false, true])("an index, inline %s", (inline) => {
  test("cut off anywhere is a writer at work", () => {
    const whole = index(line(3), inline);
    const { fs, repo } = open("");
    for (let size = 0; size <= whole.length; size++) {
      fs.writeFileSync(INDEX, whole.subarray(0, size));
      repo.changelog.refresh();
      expect(repo.changelog.length).toBe(Math.floor(size / (whole.length / 3)));
    }
    expect([repo.changelog.refresh(), repo.changelog.node(2)]).toEqual([false, nodeOf(2)]);
  });

  test.each([
    [
      "corrupt at revision 1: its parents are 1",
      index(
        [
          [nodeOf(0), -1],
          [nodeOf(1), 1],
        ],
        inline,
      ),
    ],
    ["corrupt at revision 2", Buffer.concat([index(line(2), inline), Buffer.alloc(64)])],
    ["revlog v2", Buffer.from("0000dead", "hex")],
    ["version 1 with flags 8", Buffer.from("00080001", "hex")],
  ])("is refused by name: %s", (problem, bytes) => {
    expect(() => open(bytes).repo.changelog).toThrow(new RegExp(`${INDEX} .*${problem}`));
  });
});

test("an unknown requirement stops reading history, but not locking", async () => {
  const { repo } = open("", { "/r/.hg/requires": "revlogv1\nsegmented\n" });
  expect(() => repo.changelog).toThrow("doesn't support segmented");
  expect(await repo.withLocks(() => "in")).toBe("in");
});

describe("refresh", () => {
  test("after a commit reads a small part, and leaves the old graph as it was", () => {
    const { fs, repo } = open(index(line(30_000)));
    const before = repo.changelog.graph;
    fs.writeFileSync(INDEX, index(line(30_001)));
    const read = vi.spyOn(fs, "readSync");
    expect(repo.changelog.refresh()).toBe(true);
    expect(read.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(70_000);
    expect([before.heads(), repo.changelog.graph.heads()]).toEqual([[29_999], [30_000]]);
  });

  test.each([3, 5000])("sees a replaced revision under an unchanged tip, %i below it", (length) => {
    const history = (name) =>
      line(length)
        .with(1, [nodeOf(name), 0])
        .with(2, [nodeOf(2), 0]);
    const { fs, repo } = open(index(history("old")));
    expect(repo.changelog.node(1)).toBe(nodeOf("old"));
    fs.writeFileSync(INDEX, index(history("new")));
    expect([repo.changelog.refresh(), repo.changelog.node(1)]).toEqual([true, nodeOf("new")]);
  });

  test("happens when a lock is taken, and copes with the index going", async () => {
    const { fs, repo } = open(index(line(2)));
    expect(repo.changelog.length).toBe(2);
    fs.unlinkSync(INDEX);
    expect(await repo.withLocks(() => repo.changelog.length)).toBe(0);
  });
});

test("an ambiguous prefix lists its candidates, before and after the table is built", () => {
  const { changelog } = open(
    index([
      ["abcd1".padEnd(40, "0"), -1],
      ["abcd2".padEnd(40, "0"), 0],
    ]),
  ).repo;
  for (let pass = 0; pass < 10; pass++) {
    const message = expect.stringContaining("0:abcd10000000, 1:abcd20000000");
    expect(() => changelog.lookup("abcd")).toThrow(
      expect.objectContaining({ candidates: [0, 1], message }),
    );
    expect(changelog.lookup("abcd2000000")).toBe(1);
  }
});

test("a damaged length in an inline index isn't taken for the end of the history", () => {
  const bytes = index(line(5), true);
  bytes[67 * 2 + 9] = 1;
  expect(() => open(bytes).repo.changelog).toThrow("corrupt at revision 2");
});
