// Runs in Windows Node, in an empty folder. The arguments are the folder of hg.exe, and the user's name.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { acquire, Repository, runHg } from "../../dist/index.js";
import { report } from "./report.js";

const [hgFolder, USER, ...wanted] = process.argv.slice(2);
const [HOME, NODE, FILE] = [resolve(USER), process.execPath, `${USER}.txt`];
const LIBRARY = JSON.stringify(new URL("../../dist/index.js", import.meta.url));
const HGKIT = fileURLToPath(new URL("../../bin/hgkit.cjs", import.meta.url));
const ANY_TEXT = "Исправление café 日本 😀 Ã©";
/** Its bytes in the code page are valid UTF-8 too. */
const PASSES_FOR_UTF8 = USER === "José" ? "ß“" : "ﾃｽ";
const WAYS = [false, true];

fs.mkdirSync(`${HOME}/Temp`, { recursive: true });
for (const name of Object.keys(process.env))
  if (/^(HG|PYTHON|TMPDIR$)/.test(name)) delete process.env[name];
Object.assign(process.env, {
  USERPROFILE: HOME,
  HOME,
  TEMP: `${HOME}\\Temp`,
  TMP: `${HOME}\\Temp`,
  PATH: `${resolve(hgFolder)};${resolve(hgFolder, "Library/bin")};${process.env.PATH}`,
  HGUSER: USER,
  EDITOR: "from-variable",
});
fs.writeFileSync(
  `${HOME}/mercurial.ini`,
  "[format]\nrevlog-compression = zlib\n[ui]\ntimeout = 0\n[mine]\nown = kept\n",
);
fs.writeFileSync(
  "hooks.py",
  `import os, time
def wait(**_):
    open(".hg/begun", "w").close()
    while not os.path.exists(".hg/go"): time.sleep(0.1)
`,
);
await runHg(["init", `${HOME}/sample`]);

let made = 0;
/** A repository in the user's folder, with one file that isn't committed. */
function fresh(options = {}, hgrc = "") {
  const root = join(HOME, `r${made++}`);
  fs.cpSync(`${HOME}/sample`, root, { recursive: true });
  fs.writeFileSync(`${root}/${FILE}`, "é\n");
  fs.writeFileSync(`${root}/.hg/hgrc`, hgrc);
  return Repository.open(root, options);
}

async function until(isSo) {
  while (!isSo()) await sleep(50);
}

async function inEachWay(scenario, hgrc) {
  const outcomes = [];
  for (const commandServer of WAYS) {
    const repo = fresh({ commandServer }, hgrc);
    outcomes.push(await scenario(repo, commandServer));
    await repo.close();
  }
  return outcomes;
}

const has = (repo, name) => fs.existsSync(join(repo.dotHgPath, name));
const leftIn = (repo) => ["wlock", "store/lock", "store/journal"].filter((name) => has(repo, name));
const namesOf = (repo) => repo.bookmarks().map(({ name }) => name);
const run = (program, args, options) => spawnSync(program, args, { encoding: "utf8", ...options });
const lend = (repo, use) => repo.withLocks(() => repo.lend(use));
const failureOf = (call) =>
  call.then(
    () => "no failure",
    (error) => error.message ?? error,
  );
const nodeArgs = (code) => [
  "--input-type=module",
  "-e",
  `import { Repository } from ${LIBRARY}; ${code}`,
];
const COMMIT = ["commit", "-Am", "m"];
const SLOW_HOOK = `[hooks]\npretxncommit = python:${resolve("hooks.py")}:wait\n`;

async function cancelled(repo, args, hasBegun) {
  const stop = new AbortController();
  const outcome = failureOf(repo.hg(args, { signal: stop.signal }));
  await Promise.race([hasBegun(), outcome]);
  stop.abort("enough");
  return [await outcome, ...leftIn(repo)];
}

const scenarios = {
  names: () =>
    inEachWay(async (repo) => {
      const listed = await repo.status({ paths: [FILE] });
      const { stdout } = await repo.withLocks(() => repo.hg(["commit", "-Am", "m", "-v", FILE]));
      const texts = await Promise.all([
        repo.cat(FILE),
        repo.cat(FILE),
        repo.cat("none").catch(() => ""),
      ]);
      const { user } = repo.changelog.changeset("tip");
      return [
        listed[0].path,
        stdout.split("\n")[0],
        user,
        ...texts.map(String),
        (await repo.hg(["cat", FILE])).stdout,
      ];
    }),

  messages: () =>
    inEachWay(async (repo) => {
      const stored = [];
      for (const [flags, input] of [[["-m", ANY_TEXT]], [["-l-"], ANY_TEXT]]) {
        await repo.hg(["commit", "--config", "ui.allowemptycommit=1", ...flags], { input });
        stored.push(repo.changelog.changeset("tip").description);
      }
      return [...stored, (await repo.hg(["log", "-r.", "-T{desc}"])).stdout];
    }),

  async textBesidePaths() {
    const repo = fresh({ commandServer: true });
    const run = async (...args) => (await repo.hg(args)).stdout;
    await run("commit", "-Am", ANY_TEXT);
    await run("bookmark", `${USER} Ж`);
    await run("export", "--encoding", "utf-8", "--output", `${USER}.patch`);
    await run("move", FILE, `${USER}/moved`);
    const seen = [
      fs.readFileSync(`${repo.root}/${USER}.patch`, "utf8").includes(ANY_TEXT),
      await run(
        "log",
        "-r",
        `filelog("${FILE}") and desc("café") and not desc(435)`,
        "-T",
        `{files("${FILE}")}`,
      ),
      await run(
        "log",
        "-r",
        `"${USER} Ж" and file("${FILE}")`,
        "-T",
        "{bookmarks}, {files}, {desc}",
      ),
      JSON.parse(await run("files", "-r.", "-Tjson"))[0].path,
      (await run("grep", "-r.", ".")).trim(),
      (await repo.status({ paths: [USER] }))[0].source,
    ];
    await repo.close();
    await runHg(["clone", repo.root, `${USER} 2`], { cwd: HOME });
    return [...seen, fs.existsSync(`${HOME}/${USER} 2/${FILE}`)];
  },

  async wordsOfBothKinds() {
    const repo = fresh({ commandServer: true }, "[extensions]\nrebase =\n");
    const run = async (...args) => (await repo.hg(args)).stdout;
    const found = (revset) => run("log", "-r", revset, "-T{rev}");
    fs.mkdirSync(`${repo.root}/C#`);
    fs.writeFileSync(`${repo.root}/C#/${PASSES_FOR_UTF8}`, "😀");
    await run("commit", "-Am", `${USER}😀 ${PASSES_FOR_UTF8}`, `C#/${PASSES_FOR_UTF8}`);
    await run("bookmark", "-i", USER, "😀", `😀@${USER}`);
    const searches = [
      `desc("${USER}")`,
      `desc("re:${USER}|none")`,
      `keyword("${PASSES_FOR_UTF8[0]}")`,
      `grep("${USER}")`,
      `file("C#/${PASSES_FOR_UTF8}")`,
      `${USER}|😀`,
    ];
    const seen = [
      (await Promise.all(searches.map(found))).join(""),
      await run("log", "-r.", "-T{join(bookmarks, '|')}"),
      await run("files", "set:grep('😀')", "-Tfound"),
    ];
    await run("add");
    await run("shelve", "--name", PASSES_FOR_UTF8);
    await run("shelve", "--delete", PASSES_FOR_UTF8);
    for (const branch of [`${USER} 😀`, "other"]) {
      await run("update", "0");
      await run("branch", branch);
      await run("commit", "-m", "m");
    }
    await run("rebase", "--keepbranches", "-s1", "-d2");
    await repo.close();
    return [...seen, repo.changelog.changeset("tip").branch];
  },

  async textThatComesBack() {
    // hg itself can't make a patch's temporary file in a folder whose name isn't ASCII.
    const options = { commandServer: true, env: { TEMP: resolve("."), TMP: resolve(".") } };
    const [repo, other, message] = [fresh(options), fresh(options), `${USER} ✅`];
    const refused = ["commit", "-Am", message, "--config", "hooks.pretxncommit=exit 1"];
    if (USER === "José") fs.cpSync(`${repo.root}/${FILE}`, `${repo.root}/Größe/a`);
    await repo.hg(refused, { exitCodes: [40, 255] });
    await repo.hg(["commit", "-Al", ".hg/last-message.txt", "--user", message]);
    const { stdout: input } = await repo.hg(["export", "--git"], { encoding: "buffer" });
    await other.hg(["import", "--bypass", "--exact", "-"], { input });
    fs.writeFileSync(`${repo.root}/${FILE}`, "edited");
    for (const args of [["bookmark", "✅"], ["shelve"], ["unshelve", "✅"]]) await repo.hg(args);
    await Promise.all([repo.close(), other.close()]);
    const { user, description, files } = other.changelog.changeset("tip");
    return [user, description, ...files];
  },

  async pathInSettings() {
    const [source, repo] = [fresh(), fresh()];
    await source.hg(COMMIT);
    const edit = async (target, value) =>
      (await target.editConfig({ section: "paths", name: "default", value })).warnings.length;
    const warnings = await edit(repo, source.root);
    await repo.hg(["pull"]);
    const inUtf8 = fresh({}, "# ✅\n");
    return [
      repo.heads().length,
      repo.config.get("paths", "default") === source.root,
      warnings,
      await edit(inUtf8, source.root),
      (await repo.editConfig({ section: "ui", name: "username", value: "😀" })).warnings.length,
      repo.config.get("ui", "username"),
    ];
  },

  async typedAnswers() {
    const repo = fresh({ commandServer: true });
    await repo.hg(["commit", "-Am", ANY_TEXT]);
    const [{ path, description }] = await repo.log({ path: FILE });
    const [line] = await repo.annotate(FILE);
    const { value } = await repo.changes("0", { maxBytes: 10 }).next();
    const { reason } = await repo.hg(["commit", "-m", "m"]).catch((error) => error);
    await repo.close();
    return [path, description, line.path, line.text, value.path, String(value.bytes), reason];
  },

  async pathsOutsideTheCodePage() {
    const repo = fresh();
    const calls = [repo.status({ paths: ["😀"] }), runHg(["init", "😀"], { cwd: HOME })];
    return await Promise.all(calls.map(failureOf));
  },

  async prompt() {
    const repo = fresh({ commandServer: true });
    const asked = [];
    const onPrompt = ({ question }) => asked.push(question) && "y";
    await repo.hg(["add"]);
    await repo.hg(["commit", "--interactive", "-m", "m"], { onPrompt });
    await repo.close();
    return [asked[0].split("\n")[0], repo.changelog.changeset("tip").files];
  },

  cancelInPythonHook: () =>
    inEachWay((repo) => cancelled(repo, COMMIT, () => until(() => has(repo, "begun"))), SLOW_HOOK),

  cancelInShellHook: () =>
    inEachWay(
      (repo) => cancelled(repo, COMMIT, () => until(() => has(repo, "begun"))),
      `[hooks]\npretxncommit = echo. >.hg\\begun & "${NODE}" -e "setTimeout(() => {}, 600000)"\n`,
    ),

  async cancelOnSilentNetwork() {
    const server = createServer((socket) => socket.on("error", () => {})).listen(0, "127.0.0.1");
    await once(server, "listening");
    const args = [
      "pull",
      `http://127.0.0.1:${server.address().port}/`,
      "--config",
      "http_proxy.no=127.0.0.1",
    ];
    return await cancelled(fresh(), args, () => once(server, "connection"));
  },

  async cancelInWaitForLock() {
    // hg itself can't read a busy lock in a folder whose name isn't ASCII.
    fs.cpSync(`${HOME}/sample`, "plain", { recursive: true });
    const [repo, stop] = [Repository.open("plain"), new AbortController()];
    const lock = await acquire(`${repo.dotHgPath}/wlock`);
    const options = { signal: stop.signal, onOutput: () => stop.abort("enough") };
    return await failureOf(
      repo.hg(["bookmark", "b", "--config", "ui.timeout=600"], options),
    ).finally(() => lock.release());
  },

  async usersOwnFiles() {
    const editor = `"${NODE}" -e "fs.writeFileSync(process.argv[1], '\\u0416')"`;
    // hg itself can't make its editor's file in a folder whose name isn't ASCII.
    const env = { HGUSER: undefined, HGEDITOR: editor, TEMP: resolve("."), TMP: resolve(".") };
    const repo = fresh({ env }, `[ui]\nusername = ${USER} Ж\n`);
    await repo.hg(["commit", "-A"]);
    const { user, description } = repo.changelog.changeset("tip");
    // What hg alone prints is in the code page.
    const inCodePage = execFileSync("hg", ["config", "x.y", "--config", `x.y=${USER}`]);
    fs.writeFileSync(
      `${repo.dotHgPath}/hgrc`,
      Buffer.concat([Buffer.from("[ui]\nusername = "), inCodePage]),
    );
    await repo.hg(["tag", "t"]);
    return [user, description, repo.changelog.changeset("tip").user];
  },

  async filesInTheCodePage() {
    const repo = fresh({ commandServer: true, env: { TEMP: resolve("."), TMP: resolve(".") } });
    const stored = [];
    const store = async (args, env) => {
      await repo.hg(args, { env });
      stored.push(repo.changelog.changeset("tip").description);
    };
    fs.writeFileSync(
      `${repo.dotHgPath}/message`,
      execFileSync("hg", ["config", "x.y", "--config", "x.y=„sehr groß“"]),
    );
    await store(["commit", "-Al", ".hg/message"]);
    await store(["commit", "--amend"], {
      HGEDITOR: `"${NODE}" -e "fs.appendFileSync(process.argv[1], 'more')"`,
    });
    const input = execFileSync("hg", ["export"], { cwd: repo.root });
    await repo.close();
    const other = fresh({ env: { TEMP: resolve("."), TMP: resolve(".") } });
    await other.hg(["import", "--bypass", "-"], { input });
    return [...stored, other.changelog.changeset("tip").description].map(
      (text) => text.split("\n")[0],
    );
  },

  async cancelWhileReadingInput() {
    const repo = fresh();
    async function* input() {
      yield "half";
      await until(() => has(repo, "store/lock"));
      throw new Error("cut off");
    }
    return [
      await failureOf(repo.hg(["commit", "-Al-"], { input: input() })),
      ...leftIn(repo),
      repo.heads().length,
    ];
  },

  async closed() {
    const repo = fresh({ commandServer: true }, SLOW_HOOK);
    const outcome = failureOf(repo.hg(COMMIT));
    await until(() => has(repo, "begun"));
    await repo.close();
    return [await outcome, ...leftIn(repo)];
  },

  programExits: () =>
    inEachWay(async (repo, commandServer) => {
      const code = `import fs from "node:fs";
        void Repository.open(".", { commandServer: ${commandServer} }).hg(["commit", "-vAm", "m"]);
        setInterval(() => fs.existsSync(".hg/begun") && process.exit(), 50);`;
      await once(spawn(NODE, nodeArgs(code), { cwd: repo.root }), "exit");
      fs.writeFileSync(`${repo.dotHgPath}/go`, "");
      await until(() => !has(repo, "wlock"));
      return [...leftIn(repo), repo.heads().length];
    }, `${SLOW_HOOK}pretxnclose = echo late && echo late 1>&2\n`),

  hooksOutput: () =>
    inEachWay(async (repo) => {
      const { stdout, stderr } = await repo.hg(["status", "-q"]);
      return (stdout + stderr).match(/\w+/g);
    }, "[hooks]\npre-status = echo out && echo err 1>&2\n"),

  async lockRun() {
    const repo = fresh();
    fs.writeFileSync(
      `${repo.root}/job.bat`,
      '@hg bookmark -i one\r\n@"%HG%" bookmark -i two\r\n@echo third line\r\n',
    );
    const lent = (...words) =>
      run(NODE, [HGKIT, "lock", "run", "--lend", "--", ...words], { cwd: repo.root });
    const outputs = [lent("hg", "bookmark", "-i", "direct"), lent("job.bat")].map(
      ({ stdout, stderr }) => stdout + stderr,
    );
    return [outputs.join("").trim(), ...namesOf(repo), ...leftIn(repo)];
  },

  async programUnderLoan() {
    const repo = fresh({}, `[hooks]\npost-tags = hg bookmark -i hooked\n`);
    const code = `import { execFileSync } from "node:child_process";
      const repo = Repository.open(".");
      execFileSync("hg", ["--cwd", ".hg", "bookmark", "-i", "spawned"]);
      await repo.hg(["bookmark", "-i", "unlocked"]);
      await repo.withLocks(() => repo.hg(["tags"]));
      console.log(repo.config.get("mine", "own"), repo.config.get("extensions", "hgkit_start"));`;
    const { stdout, stderr } = await lend(repo, (env) =>
      run(NODE, nodeArgs(code), { env, cwd: repo.root }),
    );
    return [(stdout + stderr).trim(), ...namesOf(repo)];
  },

  async hookOfAServer() {
    const repo = fresh({ commandServer: true }, `[hooks]\npost-tags = "%HG%" bookmark -i hooked\n`);
    await repo.withLocks(() => repo.hg(["tags"]));
    await repo.close();
    return namesOf(repo);
  },

  async settingsUnderLoan() {
    const repo = fresh();
    const settings = (env) =>
      String(execFileSync("hg", ["config", "--source"], { env, cwd: repo.root })).replace(
        /.*extensions\.hgkit_.*\n/g,
        "",
      );
    const [lent, env] = await lend(repo, (env) => [settings(env), env]);
    return [lent === settings(process.env), /mine\.own=kept/.test(settings(env))];
  },

  async batchFileAsHg() {
    const folder = join(HOME, "50% (bin)");
    fs.mkdirSync(folder);
    fs.writeFileSync(`${folder}/hg.bat`, `@"${resolve(hgFolder, "hg.exe")}" %*\r\n`);
    const env = { PATH: `${folder};${resolve(hgFolder, "Library/bin")}` };
    return await inEachWay(async (repo) => {
      await repo.withLocks(() => repo.hg(["commit", "-Am", '%OS% & "a"\nsecond'], { env }));
      return repo.changelog.changeset("tip").description;
    });
  },

  async embedding() {
    const { SourceControl } = await import("../../examples/dist/source-control.js");
    const repo = fresh();
    await repo.hg(["add"]);
    const model = new SourceControl(repo.root);
    const node = await model.commit(ANY_TEXT);
    fs.writeFileSync(`${repo.root}/${FILE}`, "edited\n");
    const { statusBar, changes } = await model.refresh();
    const { before, after } = await model.diff(changes[0]);
    await model[Symbol.asyncDispose]();
    return [
      repo.changelog.changeset(node).description,
      statusBar,
      changes[0].path,
      `${before}${after}`,
    ];
  },

  async checkingLocks() {
    const repo = fresh({}, SLOW_HOOK);
    const hgkit = (...args) => run(NODE, [HGKIT, "lock", ...args], { cwd: repo.root });
    const state = () => hgkit("status").stdout.match(/^wlock: (\w+)/)?.[1];
    const writer = spawn("hg", COMMIT, { cwd: repo.root });
    await until(() => has(repo, "begun"));
    const seen = [state(), hgkit("run", "--timeout", "0", "--", NODE, "-v").status];
    writer.kill();
    await once(writer, "close");
    seen.push(state());
    hgkit("break");
    return [...seen, state()];
  },

  leftovers: async () =>
    fs.readdirSync(process.env.TEMP).filter((name) => name.startsWith("hgkit")),
};

await report(
  Object.fromEntries(
    Object.entries(scenarios).filter(([name]) => wanted.length === 0 || wanted.includes(name)),
  ),
);
