/** The part of `releases` that compares declarations. */
import { expect, test } from "vitest";
import { buildRelease } from "../../scripts/releases/built.js";
import { typeBreaks } from "../../scripts/releases/type-breaks.js";
import releases from "../releases.json";
import { describeWhere, needs, succeeds } from "../support/needs.ts";
import { PROJECT } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

needs("Unix");

const RELEASED = `
type Phase = "public" | "draft";
interface Base { rev: number }
export interface Result extends Base { phase: Phase; files: { path: string }[]; note?: string }
export interface Options { rev?: string | number; onStep?: (step: { kind: "a" }) => void }
export type Outcome = { ok: true } | { ok: false; why: string };
export declare class Failure { readonly code: "one" | (string & {}) }
export declare class Repo { #private; log(options?: Options): Promise<Result[]>; close(): Outcome }
interface KnownOptions { ui: { timeout: number } }
export {};`;

const built = (text) => scratch({ "dist/index.d.ts": text, "dist/netlock.d.ts": "export {};" });

test.each([
  ["note?: string", "note?: string; more: 1", "Result.more is a new required field"],
  ["note?: string", "note: string", "Result.note is a new required field"],
  ["{ rev: number }", "{ rev: number; more: 1 }", "Result.more is a new required field"],
  ["path: string", "path: string; more: 1", "Result.files.more is a new required field"],
  ["Options {", "Options { more: 1;", "Options.more is a new required field"],
  ["Failure {", "Failure { more: 1;", "Failure.more is a new required field"],
  ["close()", "close(now: 1): void; close()", "Repo.close has a new overload"],
  ["close()", "close(now: 1)", "Repo.close has a new required parameter"],
  ['"draft"', '"draft" | "secret"', 'Result.phase can now also be "secret"'],
  ["rev: number", "rev: number | null", "Result.rev can now also be null"],
  ['"a"', '"a" | "b"', 'Options.onStep(step).kind can now also be "b"'],
  ["why: string }", "why: string } | { ok: 0 }", "Repo.close() can now also be { ok: 0; }"],
  ["string | number", "string", "Options.rev can no longer be number"],
  ['(step: { kind: "a" })', "()", "Options.onStep has lost a parameter"],
  ["timeout: number", "timeout: number | string", "KnownOptions.ui.timeout can now also be string"],
  ["; note?: string", "", "Result.note is gone"],
])("a change from %s to %s is refused", (from, to, fault) => {
  expect(typeBreaks(built(RELEASED), built(RELEASED.replace(from, to)))).toEqual([fault]);
});

test("what only adds a choice is let through", () => {
  const widened = RELEASED.replace("note?: string", "note?: string; more?: 1")
    .replace("string | number", "string | number | URL")
    .replace("timeout: number", "timeout: number; more: string")
    .replace('"one"', '"one" | "two"')
    .replace("close()", "added(): void; close(options?: { wait: boolean })");
  expect(typeBreaks(built(RELEASED), built(`${widened}\nexport interface New { a: 1 }`))).toEqual(
    [],
  );
});

const commits = ["0.3.0", "0.4.0"].map((name) => releases.find((r) => r.version === name).commit);
const hasHistory = succeeds("git", "-C", PROJECT, "cat-file", "-e", commits[0]);

describeWhere("the Git history", hasHistory, "between 0.3.0 and 0.4.0", () => {
  test("it catches the changes that broke programs", () => {
    const folders = [scratch(), scratch()];
    for (const [at, commit] of commits.entries()) buildRelease(commit, folders[at]);
    expect(typeBreaks(...folders)).toEqual(
      expect.arrayContaining([
        "HgResult.exitCode is a new required field",
        "HgResult.truncated is a new required field",
        "Repository.hg has a new overload",
        "KnownOptions.progress.width can now also be number",
      ]),
    );
  });
});
