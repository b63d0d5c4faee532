/** What `repo.hg` and `runHg` take and give, with an hg for each command and with a server. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import http from "node:http";
import { join } from "node:path";
import { Readable } from "node:stream";
import { inspect } from "node:util";
import { runHg } from "hgkit";
import { describe, expect, onTestFinished, test } from "vitest";
import { commit, describeWithHg, HG_VERSION, hg, hgInit, startHg } from "../support/hg.ts";
import { count, LONG, open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { freePort } from "../support/ports.ts";
import { ENV, nodeArgs, start } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const ALL_BYTES = Buffer.from(Array.from({ length: 300_000 }, (_, place) => place % 256));
const TALK = `import os
from mercurial import registrar
cmdtable = {}
command = registrar.command(cmdtable)

@command(b"flood")
def flood(ui, repo, megabytes):
    for _ in range(int(megabytes)):
        ui.write(b"x" * 2 ** 20)
        ui.flush()
    repo.vfs.write(b"flooded", b"")

@command(b"echo")
def echo(ui, repo):
    ui.write(ui.fin.readline(), b"|", ui.fin.read(3), b"|", ui.fin.read())

@command(b"ask")
def ask(ui, repo):
    name, password = ui.prompt(b"name?", b"nobody"), ui.getpass()
    for byte in b"%s has %s\\n" % (name, password):
        ui.write(bytes([byte]))
    ui.warn(b"abort: %s is wrong\\n" % password)
    return 3
`;

/** A repository with one commit, and with the commands of `TALK`. */
function talkative() {
  const root = hgInit();
  commit(root, "image", "first");
  const extension = join(scratch({ "talk.py": TALK }), "talk.py");
  writeFiles(root, { ".hg/hgrc": `[extensions]\ntalk = ${extension}\n` });
  return root;
}

/** The URL of a real hg server with 300 changesets, behind a password. */
async function serveWithPassword() {
  const [up, port] = [hgInit(), await freePort()];
  hg(up, "debugbuilddag", "+300");
  await startHg(up, "serve", "-v", "-a", "127.0.0.1", "-p", String(port)).printed("listening");
  const gate = http.createServer(({ url: path, method, headers }, answer) => {
    if (headers.authorization !== `Basic ${btoa("ann:s3cret")}`)
      return answer.writeHead(401, { "www-authenticate": 'Basic realm="r"' }).end();
    const pass = (got) => got.pipe(answer.writeHead(got.statusCode, got.headers));
    http.request({ host: "127.0.0.1", port, path, method, headers }, pass).end();
  });
  await new Promise((resolve) => gate.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => gate.close().closeAllConnections());
  return `http://127.0.0.1:${gate.address().port}/`;
}
const AS_ANN = {
  env: { no_proxy: "127.0.0.1" },
  onPrompt: async ({ password }) => (password ? "s3cret" : "ann"),
};

describeWithHg("running hg", () => {
  describe.each([false, true])("with commandServer: %s", (commandServer) => {
    const repoAt = (root) => open(root, { commandServer });

    test("bytes go in and come out unchanged", async () => {
      const repo = repoAt(talkative());
      const rest = ALL_BYTES.subarray(11);
      const expected = [ALL_BYTES.subarray(0, 11), "|", rest.subarray(0, 3), "|", rest.subarray(3)];
      const pieces = [ALL_BYTES.subarray(0, 5), new Uint8Array(), ALL_BYTES.subarray(5)];
      for (const input of [ALL_BYTES, Readable.from(pieces), new Blob(pieces).stream()]) {
        const { stdout } = await repo.hg(["echo"], { input, encoding: "buffer" });
        expect(stdout.equals(Buffer.concat(expected.map((each) => Buffer.from(each))))).toBe(true);
      }
      expect((await repo.hg(["echo"], { input: "é\n日本" })).stdout).toBe("é\n|日|本");
      expect((await repo.hg(["echo"])).stdout).toBe("||");
      expect((await repo.hg(["root"], { input: ALL_BYTES })).exitCode).toBe(0);
    });

    test("input that fails halfway is never taken for the whole", async () => {
      const root = talkative();
      const repo = repoAt(root);
      writeFiles(root, { image: "second" });
      async function* half() {
        yield "half a message";
        throw new Error("the source broke");
      }
      const missing = fs.createReadStream(join(root, "missing"));
      const commitFrom = (input) => repo.withLocks(() => repo.hg(["commit", "-l-"], { input }));
      await expect(repo.hg(["commit", "-l-"], { input: missing })).rejects.toThrow("ENOENT");
      await expect(commitFrom(half())).rejects.toThrow("the source broke");
      expect(count(root)).toBe(1);
    });

    test("exit codes are accepted as they are listed, and a result is plain data", async () => {
      const repo = repoAt(talkative());
      const result = await repo.hg(["commit", "-m", "m"], { exitCodes: [0, 1] });
      const plain = { stdout: "nothing changed\n", stderr: "", exitCode: 1, truncated: false };
      expect([{ ...result }, structuredClone(result)]).toEqual([plain, plain]);
      await expect(repo.hg(["root"], { exitCodes: [1] })).rejects.toMatchObject({ exitCode: 0 });
    });

    test("numbers are arguments, and one string is no list", async () => {
      const repo = repoAt(talkative());
      expect((await repo.hg(["log", "-r", 0, "-T", "{rev}"])).stdout).toBe("0");
      await expect(repo.hg("status")).rejects.toMatchObject({ code: "HG_USAGE" });
      await expect(repo.hg(["root"], { input: 5 })).rejects.toMatchObject({ code: "HG_USAGE" });
      await expect(repo.hg(["log", "-r\0tip"])).rejects.toThrow("null bytes");
    });

    test("output comes while hg runs, and no character is cut in two", async () => {
      needs("Unix");
      const root = talkative();
      const script = `printf '\\303'; sleep 0.1; printf '\\251'; until [ -e go ]; do sleep 0.02; done; echo late >&2`;
      const chunks = [];
      const onOutput = (...chunk) => {
        chunks.push(chunk);
        writeFiles(root, { go: "" });
      };
      const args = ["status", "-q", "--config", `hooks.pre-status=${script}`];
      const result = await repoAt(root).hg(args, { onOutput });
      expect(chunks).toEqual([
        ["é", "stdout"],
        ["late\n", "stderr"],
      ]);
      expect(result).toMatchObject({ stdout: "é", stderr: "late\n" });
    });

    test("output past the limit ends the command, unless it is streamed", async () => {
      const root = talkative();
      const repo = repoAt(root);
      await expect(repo.hg(["flood", 5000])).rejects.toThrow(/more than \d+ bytes; use onOutput/);
      expect(fs.existsSync(`${root}/.hg/flooded`)).toBe(false);
      let size = 0;
      const onOutput = (chunk) => {
        size += chunk.length;
      };
      const { stdout, truncated } = await repo.hg(["flood", 520], { onOutput, encoding: "buffer" });
      expect([size, stdout.length, truncated]).toEqual([520 * 2 ** 20, 16 * 2 ** 20, true]);
    });

    test("hg waits for a slow reader, who gets every byte in order", async () => {
      const root = talkative();
      const [hash, wasAheadOfUs] = [createHash("sha1"), []];
      const onOutput = async (chunk) => {
        wasAheadOfUs.push(fs.existsSync(`${root}/.hg/flooded`));
        await new Promise((resolve) => setTimeout(resolve, 2));
        hash.update(chunk);
      };
      await repoAt(root).hg(["flood", 8], { onOutput });
      expect(hash.digest("hex")).toBe(
        createHash("sha1")
          .update("x".repeat(2 ** 23))
          .digest("hex"),
      );
      expect(wasAheadOfUs.slice(0, wasAheadOfUs.length / 2)).not.toContain(true);
    });

    test("a callback that throws ends the command, and one that hangs can be cancelled", async () => {
      const repo = repoAt(talkative());
      const fail = () => {
        throw new Error("mine");
      };
      await expect(repo.hg(["flood", 5000], { onOutput: fail })).rejects.toThrow("mine");
      await expect(repo.hg(["ask"], { onPrompt: fail })).rejects.toThrow("mine");
      for (const [args, name] of [
        [["flood", 5000], "onOutput"],
        [["ask"], "onPrompt"],
      ]) {
        const stop = new AbortController();
        const hang = () => new Promise(() => setImmediate(() => stop.abort("enough")));
        await expect(repo.hg(args, { [name]: hang, signal: stop.signal })).rejects.toBe("enough");
      }
      expect((await repo.hg(["root"])).exitCode).toBe(0);
    });

    test("a cancelled stream is never a success, though hg may have finished", async () => {
      const stop = new AbortController();
      const onOutput = () => new Promise(() => process.nextTick(() => stop.abort("enough")));
      const running = repoAt(talkative()).hg(["root"], { onOutput, signal: stop.signal });
      await expect(running).rejects.toBe("enough");
    });

    test("a password in a URL isn't in an error", async () => {
      needs("Unix");
      const hook = "hooks.pre-pull=echo refused s3/cret >&2; exit 1";
      const pulling = repoAt(talkative()).hg([
        "pull",
        "http://ann:s3%2Fcret@127.0.0.1/",
        "--config",
        hook,
      ]);
      await expect(pulling).rejects.toMatchObject({
        stderr: expect.stringMatching(/^refused \*\*\*\n/),
      });
    });

    test("a pull asks for a password each time, and tells of its progress", async () => {
      const [url, repo, steps] = [await serveWithPassword(), repoAt(hgInit()), []];
      const onProgress = (step) => steps.push(step);
      const pull = () => repo.hg(["pull", url], { ...AS_ANN, onProgress });
      expect((await repo.withLocks(pull)).stdout).toContain("added 300 changesets");
      const last = { topic: "changesets", position: 300, total: 300, unit: "chunks", item: "" };
      expect(steps).toContainEqual(last);
      const unanswered = repo.hg(["pull", url], { ...AS_ANN, onPrompt: () => undefined });
      await expect(unanswered).rejects.toThrow("abort: response expected");
    });

    test("a password is in no result, error or trail, even if hg prints it byte by byte", async () => {
      const code = `const repo = hgkit.Repository.open(args[0], { commandServer: ${commandServer} });
        const onPrompt = (prompt) => (console.log(JSON.stringify(prompt)), prompt.password ? "s3crét" : "");
        const onOutput = (chunk) => process.stdout.write(chunk);
        console.log(await repo.hg(["ask"], { onPrompt, onOutput }).catch((error) => error));`;
      const env = { NODE_DEBUG: "hgkit" };
      const ended = await start(process.execPath, nodeArgs(code, talkative()), { env }).closed;
      expect(ended.stdout).toContain('{"question":"name?","password":false,"default":"nobody"}');
      expect(ended.stdout).toMatch(/nobody has \*\*\*\n.*exited with 3 .*abort: \*\*\* is wrong/s);
      expect(inspect(ended)).not.toContain("s3cr");
    });

    test("an answer may be long, but not two lines", async () => {
      const repo = repoAt(talkative());
      const answering = (name) => ({
        onPrompt: ({ password }) => (password ? "pw" : name),
        exitCodes: [3],
      });
      const { stdout } = await repo.hg(["ask"], answering("n".repeat(5000)));
      expect(stdout).toContain(` ${"n".repeat(5000)} has ***`);
      await expect(repo.hg(["ask"], answering("one\ntwo"))).rejects.toThrow("must be one line");
    });

    test("a merge's question is answered, and a callback may run hg itself", async () => {
      const root = hgInit();
      for (const text of ["one", "two"]) commit(root, "file", text);
      hg(root, "update", "0");
      hg(root, "remove", "file");
      hg(root, "commit", "-m", "gone");
      const repo = repoAt(root);
      const onPrompt = async ({ question }) => {
        await repo.status();
        return /\(c\)hanged/.test(question) ? "c" : undefined;
      };
      await repo.withLocks(() => repo.hg(["merge"], { onPrompt }));
      await expect.poll(() => fs.readFileSync(`${root}/file`, "utf8"), LONG).toBe("two");
    });
  });

  test("runHg makes and clones repositories", async () => {
    const [cwd, url] = [scratch(), await serveWithPassword()];
    expect((await runHg(["version", "-T{ver}"], { env: ENV })).stdout).toBe(HG_VERSION);
    await runHg(["init", "new"], { cwd, env: ENV });
    await runHg(["clone", url, "copy"], { ...AS_ANN, cwd, env: { ...ENV, ...AS_ANN.env } });
    expect([count(join(cwd, "new")), count(join(cwd, "copy"))]).toEqual([0, 300]);
    await expect(runHg(["init", "new"], { cwd })).rejects.toMatchObject({ exitCode: 255 });
    await expect(runHg(["init"], { cwd: join(cwd, "no") })).rejects.toThrow("no such folder");
  });
});
