import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { needs } from "../support/needs.ts";
import { PROJECT } from "../support/processes.ts";
import { bareRepository, writeFiles } from "../support/scratch.ts";

const manifest = JSON.parse(readFileSync(join(PROJECT, "package.json"), "utf8"));
const entries = Object.keys(manifest.exports)
  .filter((entry) => !entry.endsWith(".json"))
  .map((entry) => entry.replace(".", "hgkit"));
const folder = mkdtempSync(join(tmpdir(), "hgkit-install-"));
const clone = join(folder, "clone");
const tarball = join(clone, `hgkit-${manifest.version}.tgz`);

// A user's shell has none of the settings that pnpm gives its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(p?npm_(?!config_registry)|NODE_PATH)/i.test(name),
  ),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

let demo;
beforeAll(() => {
  const files = run(PROJECT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(join(PROJECT, name)))) {
    cpSync(join(PROJECT, file), join(clone, file));
  }
  run(clone, "git", "init");
  run(clone, "git", "add", ".");
  run(
    clone,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-m",
    "m",
  );
  demo = run(clone, "npx", "-y", "pnpm@10", "demo");
  run(clone, "npx", "-y", "pnpm@10", "tarball");
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the README's demo runs on a fresh clone", () => {
  expect(demo).toMatch(/holds the locks[\s\S]*waits[\s\S]*killed[\s\S]*recovered the locks/);
});

test.each([
  ["npm from the tarball", ["npm", "install", tarball]],
  ["pnpm from the tarball", ["npx", "-y", "pnpm@10", "add", tarball]],
  ["npm from Git", ["npm", "install", `git+file://${clone}`]],
])(
  "installed by %s, its entries, types and command work",
  { timeout: 600_000 },
  (name, install) => {
    const app = join(folder, name.replaceAll(" ", "-"));
    writeFiles(app, {
      "package.json": '{ "type": "module", "private": true }',
      // Our own packages are in no registry, so asking for one has to fail.
      ".npmrc": "@hgkit:registry=http://127.0.0.1:9/\n",
      "app.ts": `${entries.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n")}
      import { acquireSync, type Lock } from "hgkit/lock";
      using lock: Lock = acquireSync("lock");
      // @ts-expect-error: the types are real, not \`any\`.
      lock.held satisfies string;
      console.log(lock.held);`,
    });
    run(app, ...install);

    const tsc = [
      join(PROJECT, "node_modules/.bin/tsc"),
      "--strict",
      "--target",
      "es2022",
      "app.ts",
    ];
    run(app, ...tsc, "--module", "preserve", "--moduleResolution", "bundler", "--noEmit");
    run(app, ...tsc, "--module", "nodenext");
    expect(run(app, process.execPath, "app.js")).toBe("true\n");
    const required = "console.log(typeof require('hgkit').Repository.open)";
    expect(run(app, process.execPath, "--input-type=commonjs", "--eval", required)).toBe(
      "function\n",
    );

    const command = join(app, "node_modules/.bin/hgkit");
    expect(run(app, command, "--version")).toBe(`${manifest.version}\n`);
    expect(run(app, command, "lock", "run", "-R", bareRepository(), "--", "echo", "ran")).toBe(
      "ran\n",
    );
  },
);

test("installed, it is under 7 MB with its libraries, and a stack trace names the source", () => {
  const app = join(folder, "weighed");
  writeFiles(app, { "package.json": '{ "private": true }' });
  run(app, "npm", "install", tarball);
  const bytes = readdirSync(app, { recursive: true, encoding: "utf8" })
    .map((name) => lstatSync(join(app, name)))
    .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
  expect(bytes).toBeLessThan(7_000_000);

  const failing = `import("hgkit").then(({ Repository }) => Repository.open(".", { search: false }))
    .catch((error) => console.log(error.stack));`;
  const stack = run(app, process.execPath, "--enable-source-maps", "--eval", failing);
  const [, line] = /packages.repo.src.disk.layout\.ts:(\d+)/.exec(stack) ?? [];
  const source = readFileSync(join(clone, "packages/repo/src/disk/layout.ts"), "utf8");
  expect(source.split("\n")[Number(line) - 1]).toContain("new RepositoryNotFoundError");
});

test("the tarball can be installed globally", () => {
  needs("Unix");
  const prefix = join(folder, "global");
  run(folder, "npm", "install", "--global", "--prefix", prefix, tarball);
  expect(run(folder, join(prefix, "bin/hgkit"), "--version")).toBe(`${manifest.version}\n`);
});
