import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { blocks, commands, PAGES, read } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { PROJECT } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";
import surface from "../surface.json";

needs("Unix");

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

test("the command line's page names every flag", () => {
  const flags = Object.values(surface.flags)
    .join(" ")
    .match(/--[\w-]+/g);
  const named = read("docs/command-line.md").match(/--[\w-]+/g);
  expect(flags.filter((flag) => !named.includes(flag))).toEqual([]);
});

const anchorsOf = (path) =>
  Array.from(readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("the links in %s lead somewhere, also where it is installed", (page) => {
  const broken = [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(
    ([, target, anchor]) => {
      const path = target ? join(dirname(page), target) : page;
      const isInstalled = [...PAGES, "LICENSE"].includes(path) && existsSync(PROJECT + path);
      return !isInstalled || (anchor && !anchorsOf(PROJECT + path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
