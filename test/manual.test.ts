import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { blocks, commands, PAGES, read } from "./support/manual.ts";
import { PROJECT } from "./support/processes.ts";
import { scratch } from "./support/scratch.ts";

test("the manual's TypeScript compiles against the built package", () => {
  const files = Object.fromEntries(blocks("ts").map((code, index) => [`${index}.mts`, code]));
  const app = scratch({ ...files, "node_modules/.keep": "" });
  symlinkSync(PROJECT, join(app, "node_modules/hgkit"));
  symlinkSync(join(PROJECT, "node_modules/@types"), join(app, "node_modules/@types"));
  const flags = "--strict --noEmit --module nodenext --target es2022 --types node".split(" ");
  const compile = () =>
    execFileSync(join(PROJECT, "node_modules/.bin/tsc"), [...flags, ...Object.keys(files)], {
      cwd: app,
      stdio: "inherit",
    });
  expect(Object.keys(files).length).toBeGreaterThan(5);
  expect(compile).not.toThrow();
});

test("its other commands are the project's scripts, or the installs that are tested", () => {
  const scripts = Object.keys(JSON.parse(read("package.json")).scripts).join("|");
  const known = new RegExp(
    `^(hgkit |npx -y pnpm@10 (${scripts})\\b|npm install (git\\+file://|\\S+\\.tgz))`,
  );
  expect(commands.filter((command) => !known.test(command))).toEqual([]);
});

test.each(["hgkit", "hgkit/netlock"])("it names every function and class of %s", async (entry) => {
  const words = new Set(PAGES.map(read).join().match(/\w+/g));
  expect(Object.keys(await import(entry)).filter((name) => !words.has(name))).toEqual([]);
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = Array.from(read(page).matchAll(/\]\(([^)#]+)/g), ([, target]) =>
    join(PROJECT, dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
