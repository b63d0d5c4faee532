import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../src/storage/chunk.ts";
import { applyDeltas } from "../src/storage/delta.ts";

function hunk(start, end, data) {
  const header = Buffer.alloc(12);
  for (const [index, field] of [start, end, data.length].entries())
    header.writeUInt32BE(field, index * 4);
  return Buffer.concat([header, Buffer.from(data)]);
}

test("a chain of deltas gives what splicing gives", () => {
  const edits = fc.array(fc.array(fc.tuple(fc.nat(6), fc.nat(4), fc.string({ maxLength: 5 }))));
  const property = fc.property(fc.string(), edits, (base, steps) => {
    let text = base;
    const deltas = steps.map((step) => {
      let [position, next] = [0, ""];
      const hunks = step.map(([skip, drop, data]) => {
        const start = Math.min(position + skip, text.length);
        next += text.slice(position, start) + data;
        position = Math.min(start + drop, text.length);
        return hunk(start, position, data);
      });
      text = next + text.slice(position);
      return Buffer.concat(hunks);
    });
    expect(String(applyDeltas(Buffer.from(base), deltas))).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["past the text", hunk(0, 9, "")],
  ["out of order", hunk(2, 1, "")],
  ["cut short", hunk(0, 0, "ab").subarray(0, 13)],
])("a delta that is %s is refused", (problem, delta) => {
  expect(() => applyDeltas(Buffer.from("abc"), [delta])).toThrow(problem);
});

// A block of 128 KiB of one byte.
const RUN = "02001061";

test.each([
  ["zlib", deflateSync(Buffer.alloc(2 ** 22))],
  ["zstd that says its size", Buffer.from(`28b52ffda00000007f${RUN}`, "hex")],
  ["zstd that asks for a huge window", Buffer.from(`28b52ffd00a0${RUN}`, "hex")],
  ["zstd that goes on and on", Buffer.from(`28b52ffd0050${RUN.repeat(100_000)}`, "hex")],
])("%s is refused past the limit", (_name, chunk) => {
  expect(() => unpack(chunk, 2 ** 20)).toThrow("past its limit");
});
