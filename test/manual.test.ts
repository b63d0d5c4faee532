import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { describeWithHg, hg, hgInit } from "./support/hg.ts";
import { HGKIT, PROJECT, start } from "./support/processes.ts";
import { scratch } from "./support/scratch.ts";

const PAGES = ["README.md", ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(PROJECT, page), "utf8");
const blocks = (language) =>
  PAGES.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm")),
      ([, code]) => code,
    ),
  );
const commands = blocks("sh").flatMap((block) => block.trim().split("\n"));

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

describeWithHg("the manual's hgkit commands", () => {
  test("run without an error", async () => {
    const cwd = hgInit();
    hg(cwd, "debugbuilddag", "+3 *2");
    hg(cwd, "bookmark", "-r", "2", "feature");
    const env = { NODE: process.execPath, HGKIT, HOME: scratch(), HGRCPATH: undefined };
    for (const command of commands.filter((each) => each.startsWith("hgkit "))) {
      const { code, stderr } = await start("sh", ["-c", `"$NODE" "$HGKIT" ${command.slice(6)}`], {
        cwd,
        env,
      }).closed;
      expect({ command, code, stderr }).toEqual({ command, code: 0, stderr: "" });
    }
  });
});
