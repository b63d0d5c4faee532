/** A hard-link lock whose holder has died, and hasn't been collected by its parent. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { inspectHardLink, withHardLink } from "hgkit/netlock";
import { expect, test } from "vitest";
import { contain, describeInContainers } from "../support/containers.ts";
import { describeWhere } from "../support/needs.ts";
import { nodeArgs, startUncollected } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const plant = (path, pid) =>
  writeFileSync(`${path}.nfs_lock`, `((host ${hostname()}) (pid ${pid}) (message ""))\n`);

describeWhere("/proc", process.platform === "linux", "a dead holder's hard-link lock", () => {
  test("is taken by its parent only once Node has collected it", async () => {
    const path = join(scratch(), "lock");
    const child = spawn("cat");
    await once(child, "spawn");
    plant(path, child.pid);
    child.kill("SIGKILL");
    // Node collects nobody while this code runs.
    while (!/\) Z /.test(readFileSync(`/proc/${child.pid}/stat`, "utf8")));
    expect(inspectHardLink(path)).toMatchObject({ state: "suspect", reason: "zombie" });
    expect(await withHardLink(path, () => child.signalCode)).toBe("SIGKILL");
  });

  test("is taken by any other process, though the parent never collects it", async () => {
    const path = join(scratch(), "lock");
    const { pid, end } = await startUncollected();
    plant(path, pid);
    end();
    const stat = () => readFileSync(`/proc/${pid}/stat`, "utf8");
    expect(await withHardLink(path, stat)).toMatch(/\) Z /);
  });
});

describeInContainers("Node as PID 1", () => {
  test("takes the hard-link lock of a dead orphan, which it never collects", async () => {
    const code = `import { withHardLink } from "hgkit/netlock"; import fs from "node:fs";
      import { execSync } from "node:child_process"; import { hostname } from "node:os";
      const pid = Number(execSync("sleep 600 >/dev/null 2>&1 & echo $!"));
      fs.writeFileSync(args[0] + ".nfs_lock", \`((host \${hostname()}) (pid \${pid}) (message ""))\`);
      process.kill(pid, "SIGKILL");
      console.log(await withHardLink(args[0], () => fs.readFileSync(\`/proc/\${pid}/stat\`, "utf8")));`;
    const command = [process.execPath, ...nodeArgs(code, join(scratch(), "lock"))];
    const { stdout } = await contain("agent", ...command).closed;
    expect(stdout).toMatch(/\) Z 1 /);
  });
});
