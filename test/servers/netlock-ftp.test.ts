import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { acquireFtp, inspectFtp, LockLostError, LockUncertainError, withFtp } from "hgkit/netlock";
import { expect, test } from "vitest";
import { describeWithFtp, PASSWORD, startFtpServer } from "../support/ftp.ts";
import { HGKIT, hgkit, start, startHgkit, startNode } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const gone = (path) => expect.poll(() => existsSync(path), { timeout: 30_000 }).toBe(false);
const count = (server, command) =>
  server.output.stdout.split("\n").filter((line) => line.startsWith(command)).length;

describeWithFtp("FTP locks on a real server", () => {
  test("we and Perl's Net::FTP exclude each other, and each can remove what the other made", async () => {
    const server = await startFtpServer();
    const perl = async (method) => {
      const script = `$ftp = Net::FTP->new("127.0.0.1", Port => shift); $ftp->login("ann", shift);
        print $ftp->quot("${method}", "lockdir") == 2 ? "done" : "refused"`;
      return (await start("perl", ["-MNet::FTP", "-e", script, server.port, PASSWORD]).closed)
        .stdout;
    };
    expect(await perl("MKD")).toBe("done");
    const lock = await acquireFtp(server.url, { retryMs: 20, onWait: () => perl("RMD") });
    expect([await perl("MKD"), readdirSync(server.directory)]).toEqual(["refused", []]);
    expect(await perl("RMD")).toBe("done");
    await expect(lock.release()).rejects.toThrow(LockLostError);
  });

  test.each([false, true])(
    "each failure comes at once with its own message; terse server %s",
    async (terse) => {
      const server = await startFtpServer();
      if (terse) server.fault("terse");
      const expectFailure = async (url, message) => {
        const error = await failureOf(acquireFtp(url, { timeoutMs: Infinity }));
        expect(error).toMatchObject({
          code: "LOCK_UNAVAILABLE",
          message: expect.stringContaining(message),
        });
        expect(inspect(error, { depth: 9 })).not.toContain("s3cr");
      };
      await expectFailure(server.urlOf("lockdir", "ann", "s3cr-wrong"), "refused the login");
      await expectFailure(server.urlOf("no/such/lockdir"), "parent directory doesn't exist");
      await expectFailure(server.urlOf("lockdir", "reader"), "permission");
      mkdirSync(server.directory);
      await expect(acquireFtp(server.url, { timeoutMs: 0 })).rejects.toMatchObject({
        code: "LOCK_HELD",
      });
      await server.kill("SIGKILL");
      await expectFailure(server.url, "connection refused");
    },
  );

  test("a server that stops answering times out, and an abort doesn't wait for it", async () => {
    const server = await startFtpServer();
    server.child.kill("SIGSTOP");
    await expect(acquireFtp(server.url, { replyTimeoutMs: 200 })).rejects.toMatchObject({
      cause: { code: "ETIMEDOUT" },
    });
    const controller = new AbortController();
    const waiting = acquireFtp(server.url, { replyTimeoutMs: Infinity, signal: controller.signal });
    controller.abort("enough");
    await expect(waiting).rejects.toBe("enough");
  });

  test("a dropped connection neither loses nor leaks the lock", async () => {
    const server = await startFtpServer();
    const lock = await acquireFtp(server.url, { keepAliveMs: 20 });
    server.fault("drop-before-NOOP");
    await server.printed(/disconnected\n[\s\S]*USER[\s\S]*NOOP/);
    expect([lock.held, existsSync(server.directory)]).toEqual([true, true]);
    server.fault("drop-before-NOOP");
    await lock.release();
    expect(existsSync(server.directory)).toBe(false);
  });

  test("disconnect holds without a connection", async () => {
    const server = await startFtpServer();
    await withFtp(server.url, () => server.printed(/MKD lockdir\n(QUIT\n)?disconnected/), {
      disconnect: true,
    });
    await server.printed("RMD");
    expect([count(server, "USER"), existsSync(server.directory)]).toEqual([2, false]);
  });

  test.each(["drop-after-MKD", "ignore-MKD"])(
    "%s is uncertain, and nothing is removed",
    async (fault) => {
      const server = await startFtpServer();
      if (fault === "ignore-MKD") mkdirSync(server.directory);
      server.fault(fault);
      await expect(acquireFtp(server.url, { replyTimeoutMs: 2000 })).rejects.toThrow(
        LockUncertainError,
      );
      expect((await inspectFtp(server.url)).blocking).toBe(true);
      expect(count(server, "RMD")).toBe(0);
    },
  );

  test("a lost reply to RMD is settled by looking, and RMD is never sent again", async () => {
    const server = await startFtpServer();
    await withFtp(server.url, () => server.fault("drop-after-RMD"));
    await expect(withFtp(server.url, () => server.fault("drop-before-RMD"))).rejects.toThrow(
      LockUncertainError,
    );
    expect([count(server, "RMD"), existsSync(server.directory)]).toEqual([2, true]);
  });

  test("a failed release is reported", async () => {
    const server = await startFtpServer();
    const litter = () => writeFileSync(join(server.directory, "file"), "");
    await expect(withFtp(server.url, litter)).rejects.toThrow(/cannot remove the lock.*not empty/);
    const elsewhere = withFtp(server.urlOf("other"), () => server.kill("SIGKILL"), {
      replyTimeoutMs: 2000,
    });
    await expect(elsewhere).rejects.toThrow("still there");
  });

  test("the keep-alive notices a removal, and then spares the next holder", async () => {
    const server = await startFtpServer();
    const lock = await acquireFtp(server.url, { keepAliveMs: 20 });
    rmdirSync(server.directory);
    await expect.poll(() => lock.held, { timeout: 30_000 }).toBe(false);
    expect(() => lock.assertHeld()).toThrow(LockLostError);
    mkdirSync(server.directory);
    await expect(lock.release()).rejects.toThrow(LockLostError);
    expect(existsSync(server.directory)).toBe(true);
  });

  test.runIf(process.platform === "linux")(
    "the helper shows no password, and is replaced if it is killed",
    async () => {
      const server = await startFtpServer();
      const netrc = join(
        scratch({ netrc: `machine 127.0.0.1 login ann password ${PASSWORD}` }),
        "netrc",
      );
      const code = `import { withFtp } from "hgkit/netlock"; import { once } from "node:events";
      await withFtp(args[0], () => { console.log("held"); return once(process.stdin.resume(), "end"); }, { netrc: args[1] });`;
      const holder = startNode(code, `127.0.0.1:${server.port}`, netrc);
      await holder.printed("held");
      const helper = Number(
        readFileSync(`/proc/${holder.pid}/task/${holder.pid}/children`, "utf8"),
      );
      for (const file of ["cmdline", "environ"])
        expect(readFileSync(`/proc/${helper}/${file}`, "utf8")).not.toContain("s3cr");
      process.kill(helper, "SIGKILL");
      await gone(`/proc/${helper}`);
      await server.printed(/USER[\s\S]*USER/);
      await holder.kill("SIGKILL");
      await gone(server.directory);
    },
  );

  test("the command never repeats a password", async () => {
    const { url, urlOf } = await startFtpServer();
    for (const flags of [
      [`--fpt=${url}`],
      [`--fpt=${url.slice(6)}`],
      ["--ftp", urlOf("a/b")],
      ["--ftp", "ftp://ann:s3cr/t@127.0.0.1:1/x"],
      ["--ftp", url, "--file", "x"],
    ]) {
      const { code, stderr } = await hgkit("lock", "status", ...flags);
      expect([code, stderr]).toEqual([2, expect.not.stringContaining("s3cr")]);
    }
  });

  test("an account that can't enter directories locks, and is never told that a lock is free", async () => {
    const url = (await startFtpServer()).urlOf("lockdir", "blind");
    await expect(withFtp(url, () => inspectFtp(url))).rejects.toThrow("cannot look at the lock");
  });

  test.runIf(process.platform === "linux").each([0, 1])(
    "a killed lock run, nested %i deep, keeps the lock until its command is gone",
    async (depth) => {
      const server = await startFtpServer();
      const outer = depth
        ? ["lock", "run", "--file", join(scratch(), "lock"), process.execPath, HGKIT]
        : [];
      const run = startHgkit([
        ...outer,
        "lock",
        "run",
        "--ftp",
        server.url,
        "sh",
        "-c",
        "echo $$; exec sleep 600",
      ]);
      const [command] = await run.printed(/\d+/);
      await run.kill("SIGKILL");
      await server.printed("RMD");
      const stat = await start("cat", [`/proc/${command}/stat`]).closed;
      expect(stat.stdout).toMatch(/^$|\) Z /);
      await gone(server.directory);
    },
  );

  test("FTPS verifies the certificate and its name", async () => {
    for (const name of ["IP:127.0.0.1", "DNS:elsewhere.invalid"]) {
      const pem = join(scratch(), "server.pem");
      const request = `req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=test -addext subjectAltName=${name}`;
      writeFileSync(
        pem,
        execFileSync("openssl", [...request.split(" "), "-keyout", "-"], { stdio: "pipe" }),
      );
      const { url } = await startFtpServer(pem);
      await expect(acquireFtp(url.replace("ftp:", "ftps:"))).rejects.toThrow("self-signed");
      const trusting = withFtp(url, () => "held", { secure: true, ca: readFileSync(pem, "utf8") });
      expect(await trusting.catch((error) => error.message)).toMatch(
        name.startsWith("IP") ? /^held$/ : /does not match/,
      );
    }
  });
});
