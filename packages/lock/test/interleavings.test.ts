import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import * as shipped from "../src/protocol/protocol.ts";
import { explore } from "./explorer.ts";

/** The shipped protocol, with one piece of its text replaced. */
async function mutant(...edits) {
  const sources = fileURLToPath(new URL("../src/protocol/", import.meta.url));
  let code = readFileSync(`${sources}protocol.ts`, "utf8").replaceAll(
    'from ".',
    `from "${sources}.`,
  );
  for (const [piece, replacement] of edits) {
    expect(code).toContain(piece);
    code = code.replace(piece, replacement);
  }
  const folder = mkdtempSync(join(tmpdir(), "hgkit-mutant-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "protocol.ts"), code);
  return import(join(folder, "protocol.ts"));
}

describe.each(["symlink", "file"])("every interleaving in %s mode", (mode) => {
  test("three contenders over a stale lock, crashing anywhere: one holder, no live lock removed", () => {
    const result = explore(shipped, { mode, contenders: 3 });
    expect(result).toMatchObject({ violation: null, winners: 3 });
    console.info(`${mode} mode: ${result.states} states`);
  });

  test("two contenders over a stale lock and a stale guard", () => {
    const stale = ["/lock", "/lock.break"];
    expect(explore(shipped, { mode, contenders: 2, stale })).toMatchObject({
      violation: null,
      winners: 2,
    });
  });

  test("merging histories hides nothing that a search without it sees", () => {
    const [merged, exact] = [true, false].map((merge) => {
      const sights = new Set();
      const { violation } = explore(shipped, {
        mode,
        contenders: 2,
        merge,
        onSight: (sight) => sights.add(sight),
      });
      expect(violation).toBeNull();
      return sights;
    });
    expect([...exact].filter((sight) => !merged.has(sight))).toEqual([]);
  });

  test.each([
    [
      "no .break",
      ['if (!attempt(guard)) return traced(lock, "guarded");', ""],
      ["releaseGuard(guard);", ""],
    ],
    ["no second read", ["lock.removeIf(isSameLock,", "lock.removeIf(() => true,"]],
    [
      "a second read that accepts any dead holder",
      [
        "lock.read()?.text === dead.text && lock.isStale(dead)",
        "[lock.read()].some((now) => now && lock.isStale(now))",
      ],
    ],
  ])("the check catches %s", async (_name, ...edits) => {
    const { violation } = explore(await mutant(...edits), { mode, contenders: 3 });
    expect(violation).toMatch(/removed the live \/lock|two holders/);
  });
});
