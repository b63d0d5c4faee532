/** Users' compilers read the declarations too, under the users' own settings. */
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { PROJECT, start } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const ENTRIES = ["hgkit", "hgkit/lock", "hgkit/config", "hgkit/graph", "hgkit/netlock"];
const STRICTEST = {
  strict: true,
  skipLibCheck: false,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
};
const PROGRAM = `${ENTRIES.map((entry, at) => `export * as entry${at} from "${entry}";`).join("\n")}
import { type Lock, Repository } from "hgkit";
import { acquireSync } from "hgkit/lock";
export const lock: Lock = acquireSync("lock");
export const result = Repository.open(".").hg(["log"]);
// @ts-expect-error: the types are real, not \`any\`.
lock.held satisfies string;`;

/** A project with a copy of the package, so that nothing is found beside the original. */
function project(files) {
  const app = scratch(files);
  for (const name of ["package.json", "dist"])
    cpSync(PROJECT + name, join(app, "node_modules/hgkit", name), { recursive: true });
  return app;
}

describe.each([
  ["5.2", "test/node_modules/typescript-5.2/bin/tsc"],
  ["of today", "node_modules/typescript/bin/tsc"],
])("under the strictest settings of TypeScript %s", (_version, tsc) => {
  async function compile(files, options) {
    const settings = { ...STRICTEST, target: "es2022", declaration: true, types: [], ...options };
    const app = project({
      ...files,
      "tsconfig.json": JSON.stringify({ compilerOptions: settings }),
    });
    symlinkSync(`${PROJECT}node_modules/@types`, join(app, "node_modules/@types"));
    return await start(process.execPath, [PROJECT + tsc], { cwd: app }).closed;
  }
  const both = { "a.mts": PROGRAM, "b.cts": PROGRAM };

  test.each([
    ["for Node", both, { module: "nodenext" }],
    ["for a bundler", { "a.ts": PROGRAM }, { module: "esnext", moduleResolution: "bundler" }],
    [
      "of the graph, with no types for any platform",
      { "a.mts": 'export * from "hgkit/graph";' },
      { module: "nodenext", lib: ["es2022"] },
    ],
  ])("the declarations compile %s", async (_name, files, options) => {
    expect(await compile(files, options)).toMatchObject({ code: 0, stdout: "" });
  });

  test("a class that is exported as a type is no value", async () => {
    const files = { "a.mts": 'import { Holder } from "hgkit"; new Holder("");' };
    expect((await compile(files, { module: "nodenext" })).stdout).toContain("'export type'");
  });
});

test("nothing is declared that no entry leads to", () => {
  const folder = `${PROJECT}dist`;
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  const text = names.map((name) => readFileSync(join(folder, name), "utf8"));
  const code = text.join().replace(/\/\*\*[\s\S]*?\*\//g, "");
  const declared = code.match(/(?<=\b(?:class|interface|type|function) )\w+(?!\w| from)/g);
  expect(declared).toContain("Repository");
  expect(declared.filter((name) => code.split(new RegExp(`\\b${name}\\b`)).length < 3)).toEqual([]);
});

test("hgkit/graph can be bundled for a browser", () => {
  const stdin = { contents: 'export * from "hgkit/graph";', resolveDir: project({}) };
  const { outputFiles } = buildSync({ stdin, bundle: true, platform: "browser", write: false });
  expect(outputFiles[0].text).toContain("commonAncestor");
});
