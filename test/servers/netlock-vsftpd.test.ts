import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { acquireFtp, inspectFtp } from "hgkit/netlock";
import { expect, onTestFinished, test } from "vitest";
import { describeNeeding, describeWhere, succeeds } from "../support/needs.ts";
import { freePort } from "../support/ports.ts";
import { CONTAINER, firstChild, HGKIT, nodeArgs, start } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const VSFTPD = "/usr/sbin/vsftpd";

/** Ann and Bob share a sticky folder. Their accounts exist only in the server's mount namespace. */
async function startVsftpd(umask = "077") {
  const [folder, port] = [scratch(), await freePort()];
  const accounts = ["ann", "bob"].map(
    (name, at) => `${name}:x:${7101 + at}:${7101 + at}::/:/bin/sh\n`,
  );
  writeFiles(folder, {
    passwd: readFileSync("/etc/passwd", "utf8") + accounts.join(""),
    "pam/ftp": "auth required pam_permit.so\naccount required pam_permit.so\n",
    "empty/.keep": "",
    conf: `listen=YES listen_address=127.0.0.1 listen_port=${port} anonymous_enable=NO
      local_enable=YES write_enable=YES local_umask=${umask} local_root=${folder}/root
      pam_service_name=ftp secure_chroot_dir=${folder}/empty isolate=NO isolate_network=NO
      seccomp_sandbox=NO`.replace(/\s+/g, "\n"),
  });
  mkdirSync(join(folder, "root"));
  // The shell stays, since vsftpd crashes when it is PID 1 and inherits an orphan.
  const script = `chmod 755 . && chmod 1777 root && mount --bind passwd /etc/passwd &&
    mount --bind pam /etc/pam.d && ${VSFTPD} "$PWD/conf"; exit`;
  start("unshare", [...CONTAINER, "sh", "-c", script], { cwd: folder });
  const greets = () =>
    new Promise((resolve) => {
      const socket = connect(port, "127.0.0.1").on("error", () => resolve(false));
      socket.on("data", () => resolve(socket.destroy() && true));
    });
  await expect.poll(greets, { timeout: 30_000 }).toBe(true);
  const as = (user) => `ftp://${user}:secret@127.0.0.1:${port}/lockdir`;
  return { ann: as("ann"), bob: as("bob"), directory: join(folder, "root/lockdir") };
}

describeNeeding("vsftpd", existsSync(VSFTPD), "vsftpd", () => {
  describeWhere("unshare", succeeds("unshare", ...CONTAINER, "true"), "with two accounts", () => {
    test.each(["077", "022"])(
      "each sees and waits for the other's lock, umask %s",
      async (umask) => {
        const { ann, bob, directory } = await startVsftpd(umask);
        expect((await inspectFtp(bob)).state).toBe("free");
        const first = await acquireFtp(ann);
        onTestFinished(() => first.release());
        expect((await inspectFtp(bob)).blocking).toBe(true);
        await expect(acquireFtp(bob, { timeoutMs: 0 })).rejects.toMatchObject({
          code: "LOCK_HELD",
        });
        const second = await acquireFtp(bob, { retryMs: 20, onWait: () => first.release() });
        await second.release();
        expect(existsSync(directory)).toBe(false);
      },
    );

    test.each([
      ["no handler", (url) => program("", url)],
      [
        "a handler that exits",
        (url) => program('process.on("SIGTERM", () => process.exit(143));', url),
      ],
      [
        "lock run",
        (url) => [HGKIT, "lock", "run", "--ftp", url, "sh", "-c", "echo held; exec sleep 600"],
      ],
    ])(
      "a container's PID 1 that is told to stop takes its lock along: %s",
      async (_name, argsFor) => {
        const { ann, directory } = await startVsftpd();
        const holder = start("unshare", [...CONTAINER, process.execPath, ...argsFor(ann)]);
        await holder.printed("held");
        expect(existsSync(directory)).toBe(true);
        process.kill(firstChild(holder.pid), "SIGTERM");
        expect([(await holder.exited).code, existsSync(directory)]).toEqual([143, false]);
      },
    );
  });
});

function program(handler, url) {
  const take = 'await (await import("hgkit/netlock")).acquireFtp(args[0]);';
  return nodeArgs(
    `${handler} ${take} setImmediate(console.log, "held"); process.stdin.resume();`,
    url,
  );
}
