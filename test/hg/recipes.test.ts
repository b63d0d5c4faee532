/** Runs what the manual shows, and checks what it did. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeWithFtp, startFtpServer } from "../support/ftp.ts";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { blocks, commands, PAGES, read } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { HGKIT, PROJECT, start } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

/** Revisions 1 (`feature`) and 2 (`tip`) both grow from 0, and the working directory is at 1. */
function build(root) {
  hg(undefined, "init", root);
  // Names that a pattern for the locks would catch as well.
  writeFiles(root, {
    "clock/tick": "",
    "a.lock/b": "",
    "store/lock/c": "",
    "wlock/d": "",
    "dc01/e": "",
  });
  commit(root);
  commit(root);
  hg(root, "update", "0");
  commit(root);
  hg(root, "bookmark", "-r", "1", "feature");
  hg(root, "update", "1");
  writeFiles(root, { ".hg/hgrc": "[ui]\nusername = Bo\n[paths]\ndefault = .\n" });
}

const original = mkdtempSync(join(tmpdir(), "hgkit-recipes-"));
afterAll(() => rmSync(original, { recursive: true }));

function sample() {
  const root = scratch();
  cpSync(original, root, { recursive: true, verbatimSymlinks: true });
  const env = { NODE: process.execPath, HGKIT, HOME: scratch(), HGRCPATH: undefined };
  return { root, env, base: hg(root, "log", "-r", "0", "-T", "{node}") };
}

const setting = (root, name) => hg(root, "config", name, "-T", "{value}");
const nodes = (root) => hg(root, "log", "-T", "{node} ");

/** For each recipe, by a piece of its text: what it prints, or a check of what it did. */
const COMMANDS = {
  "tar -cf"({ root }) {
    const restored = scratch();
    execFileSync("tar", ["-xmf", join(root, "backup.tar"), "-C", restored]);
    const files = (top) => readdirSync(join(top, ".hg"), { recursive: true }).sort();
    expect(files(restored)).toEqual(files(root));
    expect(hg(restored, "verify")).toContain("checked 3 changesets");
  },
  "hg bundle"({ root }) {
    const restored = hgInit();
    hg(restored, "unbundle", join(root, "backup.hg"));
    expect(nodes(restored)).toBe(nodes(root));
  },
  "--lend": ({ root }) =>
    expect(hg(root, "log", "-r", ".", "-T", "{rev} {bookmarks}")).toBe("2 deployed"),
  "--older-than": "",
  "lock witness": ({ root }) => expect(hg(root, "bookmarks")).toContain("witnessed"),
  "status --json": ({ stdout }) => expect(JSON.parse(stdout).wlock.state).toBe("free"),
  "lock status": "wlock: free\nlock: free\n",
  "lock break": "wlock: free\nlock: free\n",
  "lock wait": "",
  "--file mirror.lock": "one at a time\n",
  "--hard-link": "one machine at a time\n",
  "--resource"({ root, stdout }) {
    expect([stdout, readdirSync(join(root, "dc01/History"))]).toEqual([
      "keeping dc01 up\n",
      [expect.stringMatching(/^Generic-/)],
    ]);
  },
  "ancestor --all": ({ stdout, base }) =>
    expect(JSON.parse(stdout)).toEqual([{ rev: 0, node: base }]),
  "--user --set": ({ env }) =>
    expect(readFileSync(join(env.HOME, ".hgrc"), "utf8")).toBe("[alias]\nlast = tip\n"),
  "--check": "",
};

const PROGRAMS = {
  "repo.lend": ({ root }) => expect(hg(root, "bookmarks")).toContain("scripted"),
  subrepositories: "all are locked\n",
  editConfig: ({ root }) => expect(setting(root, "ui.username")).toBe("Ann"),
  "repo.watch": "",
  withResource: /^\[ 'hv01' \]\n.*resource: 'hv01'.*description: 'serving a clone'/s,
};

async function check(expectations, recipe, setting, started) {
  const { code, stdout, stderr } = await started.closed;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  const [, expected] = Object.entries(expectations).find(([piece]) => recipe.includes(piece));
  if (typeof expected === "function") expected({ ...setting, stdout });
  else if (typeof expected === "string") expect(stdout).toBe(expected);
  else expect(stdout).toMatch(expected);
}

function startProgram(source, options) {
  const file = join(scratch(), "recipe.mjs");
  const built = (_, part = "index") => JSON.stringify(`${PROJECT}dist/${part}.js`);
  const { code } = transformSync(source, { loader: "ts", target: "node20" });
  writeFileSync(file, code.replace(/"hgkit(?:\/(\w+))?"/g, built));
  return start(process.execPath, [file], options);
}

/** `shown-output.test.ts` runs those. */
const hasShownOutput = (source) =>
  PAGES.some((page) => read(page).includes(`${source}\`\`\`\n\n\`\`\`text`));
const usesFtp = (source) => source.includes("acquireFtp");

describeWithHg("the manual's recipes", () => {
  beforeAll(() => build(original));

  test.each(commands.filter((each) => each.startsWith("hgkit ")))("%s", async (command) => {
    const setting = sample();
    const line = `"$NODE" "$HGKIT" ${command.slice(6)}`;
    const started = start("sh", ["-c", line], { cwd: setting.root, env: setting.env });
    await check(COMMANDS, command, setting, started);
  });

  test("the archive isn't made from a folder where it would be empty", async () => {
    const { root, env } = sample();
    const line = `"$NODE" "$HGKIT" ${commands.find((each) => each.includes("tar -cf")).slice(6)}`;
    const cwd = join(root, "clock");
    const { code } = await start("sh", ["-c", line], { cwd, env }).closed;
    expect([code, readdirSync(cwd)]).toEqual([2, ["tick"]]);
  });

  test.each(blocks("ts").filter((source) => !usesFtp(source) && !hasShownOutput(source)))(
    "program %#",
    async (source) => {
      const setting = sample();
      const locks = scratch({ "dc01/.keep": "", "hv01/.keep": "" });
      const local = source.replace(/\/mnt\/locks/g, locks);
      const started = startProgram(local, { cwd: setting.root, env: setting.env });
      await check(PROGRAMS, source, setting, started);
    },
  );
});

describeWithFtp("the manual's FTP recipe", () => {
  test("holds the directory until its block ends", async () => {
    const { url, root } = await startFtpServer();
    const source = blocks("ts")
      .find(usesFtp)
      .replace(/ftps:[^"]+/, url);
    const list = `console.log((await import("node:fs")).readdirSync(${JSON.stringify(root)}));`;
    const { stdout } = await startProgram(source + list).closed;
    expect([stdout, readdirSync(root)]).toEqual(["[ 'lockdir' ]\n", []]);
  });
});
