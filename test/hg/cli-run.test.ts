/** The command of `lock run` runs as if the wrapper weren't there. */
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithHg, hgInit, startHg } from "../support/hg.ts";
import { isThere } from "../support/locks.ts";
import { describeWhere, needs, succeeds } from "../support/needs.ts";
import {
  bash,
  CONTAINER,
  firstChild,
  HGKIT,
  hgkit,
  start,
  startHgkit,
} from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

describeWhere("Linux", process.platform === "linux", "the command", () => {
  test.each([
    ["UTF-8", "caf\\xc3\\xa9"],
    ["Latin-1", "caf\\xe9"],
  ])("gets %s arguments and variables byte for byte", async (_name, word) => {
    const script = `odd=$'${word} "$x" \\'*\\' %s \\\\n\\n'; cat=$(type -P cat)
      for way in "" "$NODE $HGKIT lock run --file lock --"; do
        env -i "A=$odd" "odd name=1" 7=seven PWD=/nowhere B=plain $way $cat /proc/self/environ |
          grep -zav ^HGKIT_RUN_ | sort -z >"env\${way:+-run}"
        $way printf '%s|' "$odd" "" -u >"args\${way:+-run}"
      done; cmp env env-run && cmp args args-run && test -s env`;
    expect(await bash(script)).toMatchObject({ code: 0, stdout: "", stderr: "" });
  });

  test("a lock's name that isn't UTF-8 is refused", async () => {
    const end = await bash(`"$NODE" "$HGKIT" lock run --file $'caf\\xe9' -- touch ran; ls`);
    expect(end).toMatchObject({ stdout: "", stderr: expect.stringContaining("isn't UTF-8") });
  });

  test.each(["", "3>a 4<a", "5>&1 4< <(:) 9> >(cat)", "5>a 9</dev/null 12< <(:) 200>b"])(
    "gets exactly the inherited descriptors: %j",
    async (redirections) => {
      const list = `ls /proc/self/fd ${redirections}`;
      const { stdout } = await bash(`${list} | xargs; run ${list} | xargs`);
      const [direct, wrapped] = stdout.split("\n");
      expect([wrapped, direct.startsWith("0 1 ")]).toEqual([direct, true]);
    },
  );

  test("gets both ends of a pipe, as make passes them", async () => {
    const script = `python3 -c 'import os, subprocess, sys
for _ in range(3): os.open("/", 0)
r, w = os.pipe()
subprocess.run(sys.argv[1:] + [f"echo token >&{w}; head -1 <&{r}"], pass_fds=(r, w))
' "$NODE" "$HGKIT" lock run --file lock -- bash -c`;
    expect(await bash(script)).toMatchObject({ code: 0, stdout: "token\n" });
  });

  test("runs with a Node that needs its environment", async () => {
    const cwd = scratch({ "node.sh": '#!/bin/sh\nexec "$REAL_NODE" "$@"' });
    const script = `chmod +x node.sh; echo 'process.execPath = process.cwd() + "/node.sh"' >hook.cjs
      REAL_NODE=$NODE NODE_OPTIONS="--require ./hook.cjs" run echo ran`;
    expect(await bash(script, cwd)).toMatchObject({ code: 0, stdout: "ran\n" });
  });

  test.each([
    ["a real-time signal", 34],
    ["the last one", 64],
    ["SIGPIPE", 13],
    ["SIGUSR1", 10],
  ])("that is killed by %s ends hgkit the same way", async (_name, number) => {
    const { stdout } = await bash(`run sh -c 'kill -${number} $$'; echo $?; ls`);
    expect(stdout).toBe(`${128 + number}\n`);
  });

  test.each(["plain", "$'caf\\xe9'"])(
    "gets variables from --env-file, beside a %s argument",
    async (word) => {
      const cwd = scratch({ env: "ADDED=é one\nwith.dot=two\nKEPT=file\n" });
      const script = `KEPT=shell "$NODE" --env-file=env "$HGKIT" lock run --file lock -- env X=${word} printenv ADDED with.dot KEPT`;
      expect((await bash(script, cwd)).stdout).toBe("é one\ntwo\nshell\n");
    },
  );

  test.each(["mkdir gone; cd gone; rmdir ../gone", "ulimit -v 1500000"])(
    "runs after %s",
    async (setUp) => {
      const script = `here=$PWD; ${setUp}; hgkit lock run --file "$here/lock" -- echo ran`;
      expect(await bash(script)).toMatchObject({ code: 0, stdout: "ran\n" });
    },
  );

  test("may switch a link in the lock's path", async () => {
    const script = `mkdir v1 v2; ln -s v1 current
      for kind in --file --hard-link; do ln -sfn v1 current
        "$NODE" "$HGKIT" lock run $kind current/lock -- ln -sfn v2 current || exit
      done; find v1 v2 -mindepth 1`;
    expect(await bash(script)).toMatchObject({ code: 0, stdout: "", stderr: "" });
  });
});

test("a wait that was reported reports its end", async () => {
  needs("Unix");
  const path = join(scratch(), "lock");
  symlinkSync("elsewhere:1", path);
  const run = startHgkit(["lock", "run", "--file", path, "--", "true"]);
  await run.printed("waiting for");
  await hgkit("lock", "break", "--force", "--file", path);
  expect((await run.closed).stderr).toMatch(/got the lock after [\d.]+ s\n$/);
});

describeWhere("unshare", succeeds("unshare", ...CONTAINER, "true"), "in a container", () => {
  const contained = (...args) =>
    start("unshare", [...CONTAINER, process.execPath, HGKIT, "lock", ...args]);

  test.each([["run", "--", "echo", "ran"], ["wait"]])(
    "lock %s, as PID 1, stops waiting on SIGTERM",
    async (action, ...rest) => {
      needs("Linux's /proc");
      const path = join(scratch(), "lock");
      symlinkSync("elsewhere:1", path);
      const waiter = contained(action, "--file", path, ...rest);
      await waiter.printed("waiting for");
      process.kill(firstChild(waiter.pid), "SIGTERM");
      expect(await waiter.closed).toMatchObject({ code: 143, stdout: "" });
    },
  );

  test("PID 1 passes SIGTERM on, and leaves nothing", async () => {
    needs("Linux's /proc");
    const folder = scratch();
    const run = contained("run", "--file", `${folder}/lock`, "sh", "-c", "echo in; exec sleep 600");
    await run.printed("in");
    process.kill(firstChild(run.pid), "SIGTERM");
    expect([(await run.closed).code, readdirSync(folder)]).toEqual([143, []]);
  });

  test.each(["", "rm .hg/wlock .hg/store/lock;"])(
    "what a killed one leaves shows in the status, and goes with its advice: %j",
    async (before) => {
      needs("Linux's /proc");
      const root = bareRepository();
      const run = contained("run", "-R", root, "sh", "-c", "echo in; exec sleep 600");
      await run.printed("in");
      // Or it may clear up in the moment before the container's other processes are killed.
      process.kill(firstChild(firstChild(run.pid)), "SIGSTOP");
      await run.kill("SIGKILL");
      await run.closed;
      const script = `${before}
        hgkit lock status >said && exit 9; eval "$(sed -n 's/.*run: //p' said)" >/dev/null
        find .hg -type l; hgkit lock status`;
      expect(await bash(script, root)).toMatchObject({
        code: 0,
        stdout: "wlock: free\nlock: free\n",
      });
    },
  );

  test.each(["build:7", "a/b:c", ""])(
    "a holder on the host %j knows its own lock",
    async (name) => {
      needs("Linux's /proc");
      const script = `unshare --uts bash -c 'echo ${name} >/proc/sys/kernel/hostname
      for kind in --file --hard-link; do
        "$NODE" "$HGKIT" lock run $kind lock -- "$NODE" "$HGKIT" lock status $kind lock
      done'; ls`;
      const { stdout, stderr } = await bash(script);
      expect([stdout.match(/: held by process/g)?.length, stderr]).toEqual([2, ""]);
    },
  );

  test("on a full disk, output is never cut short without an error", async () => {
    needs("Unix");
    const cwd = scratch({ rc: `[s]\nn = ${"x".repeat(20_000)}`, "full/.keep": "" });
    const script = `unshare --mount bash -c 'mount -t tmpfs -o size=8k tmpfs full
      "$NODE" "$HGKIT" config --file rc >full/out'`;
    expect(await bash(script, cwd)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("ENOSPC"),
    });
  });
});

describeWithHg("inside a hook", () => {
  test("the wait says that its holder started us", async () => {
    needs("Unix");
    const root = hgInit();
    const hook = `hooks.update="${process.execPath}" "${HGKIT}" lock run --timeout 0.1 true 2>said`;
    await startHg(root, "update", "null", "--config", hook).closed;
    expect(readFileSync(join(root, "said"), "utf8")).toMatch(/started this process.*\n.*never end/);
    expect(isThere(join(root, ".hg/wlock"))).toBe(false);
  });
});
