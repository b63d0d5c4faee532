// Runs in Windows Node, in an empty folder.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { acquire, inspectLock, Repository } from "../../dist/index.js";
import { report } from "./report.js";

const NODE = process.execPath;
const RUN = [fileURLToPath(new URL("../../bin/hgkit.cjs", import.meta.url)), "lock", "run"];
const stdio = ["ignore", "pipe", "pipe"];
const run = (...command) =>
  spawnSync(NODE, [...RUN, "--file", "lock", "--", ...command], { encoding: "utf8", stdio });

function repository(root, requires = "store\n") {
  fs.mkdirSync(`${root}/.hg/store`, { recursive: true });
  fs.writeFileSync(`${root}/.hg/requires`, requires);
  return root;
}

const isAlive = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

fs.writeFileSync("echo.cjs", "console.log(JSON.stringify(process.argv.slice(2))); process.exit(3)");
fs.writeFileSync("my tool.cmd", `@"${NODE}" echo.cjs %*\r\n`);
fs.copyFileSync("my tool.cmd", "tool.bat");
const ARGS = JSON.parse(fs.readFileSync("args.json", "utf8"));

await report({
  async lockFile() {
    const lock = await acquire(pathToFileURL("lock"));
    const seen = [fs.lstatSync("lock").isFile(), inspectLock("lock").state];
    lock.release();
    return [...seen, fs.existsSync("lock")];
  },

  batchFiles: async () =>
    ["my tool.cmd", "tool.bat", "tool"].map((name) => {
      const { status, stdout, stderr } = run(name, ...ARGS);
      return [status, stderr || JSON.parse(stdout)];
    }),

  programs: async () =>
    [[...ARGS, "%OS%", "100%"], ["two\nlines"]].map((args) =>
      JSON.parse(run(NODE, "echo.cjs", ...args).stdout),
    ),

  refusals: async () =>
    [["tool.bat", "%OS%"], ["tool.bat", "two\nlines"], ["no-such"]].map(
      (words) => run(...words).stderr,
    ),

  async killed() {
    fs.writeFileSync("writer.cjs", "console.log(process.pid); setInterval(() => {}, 1000);");
    fs.writeFileSync("writer.cmd", `@"${NODE}" writer.cjs\r\n`);
    const command =
      'require("child_process").spawn("cmd", ["/c", "writer.cmd"], { stdio: "inherit" })';
    const holder = spawn(NODE, [...RUN, "--file", "lock", "--", NODE, "-e", command], { stdio });
    const writer = Number(await once(holder.stdout, "data"));
    const before = isAlive(writer);
    holder.kill("SIGKILL");
    const lock = await acquire("lock", { timeoutMs: 60_000 });
    const after = isAlive(writer);
    lock.release();
    return [before, after];
  },

  async editBesideReader() {
    const repo = Repository.open(repository("edited"));
    fs.writeFileSync("edited/.hg/hgrc", "");
    const fd = fs.openSync("edited/.hg/hgrc", "r");
    const closing = sleep(300).then(() => fs.closeSync(fd));
    await repo.editConfig({ section: "a", name: "b", value: "c" });
    await closing;
    return repo.reloadConfig().get("a", "b");
  },

  async otherLetterCase() {
    const root = repository("cased");
    const env = { HGRCPATH: resolve(root, ".hg/hgrc").toUpperCase(), HGRCSKIPREPO: "1" };
    const edit = { section: "a", name: "b", value: "c" };
    return (await Repository.open(root, { env }).editConfig(edit)).warnings;
  },

  async ansiSharedPath() {
    const source = resolve(repository("café"), ".hg");
    repository("share", "shared\nstore\n");
    fs.writeFileSync("share/.hg/sharedpath", Buffer.from(source, "latin1"));
    return Repository.open("share").storePath.endsWith("café\\.hg\\store");
  },
});
