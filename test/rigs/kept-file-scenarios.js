// Runs inside the guest of `share.sh`. An SMB client keeps a file open for a second after a read, so
// these use both mounts from one process, which is quick enough to act within that time.
// usage: kept-file-scenarios.js FOLDER

import { execFile } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { Repository, readConfig } from "hgkit";
import { report } from "./report.js";

const [a, b, server] = ["a", "b", "export"].map((name) => `${process.argv[2]}/${name}`);
const env = { PATH: process.env.PATH, HGRCPATH: "", HGUSER: "test" };
const AT_ONCE = { timeoutMs: 0, maxWaitMs: 0 };
const hg = (...args) => promisify(execFile)("hg", args, { cwd: a, env });

await report({
  /** While the writer has the new file open, the reader's client doesn't keep it, but only the old one. */
  async replacedFile() {
    const seen = [];
    for (const name of ["one.rc", "two.rc", "three.rc"]) {
      const value = () => readConfig(`${b}/${name}`).get("a", "b");
      fs.writeFileSync(`${server}/${name}`, "[a]\nb = old\n");
      const before = value();
      fs.writeFileSync(`${a}/${name}.new`, "[a]\n");
      fs.renameSync(`${a}/${name}.new`, `${a}/${name}`);
      const fd = fs.openSync(`${a}/${name}`, "a");
      fs.writeSync(fd, "b = new\n");
      fs.fsyncSync(fd);
      seen.push([before, value()]);
      fs.closeSync(fd);
    }
    return seen;
  },

  async readInTransaction() {
    await hg("init", "repo");
    await hg("-R", "repo", "bookmark", "first");
    const repo = Repository.open(`${b}/repo`);
    const pause = `touch ${server}/paused; until [ -e ${server}/go ]; do sleep 0.02; done`;
    const writer = hg("-R", "repo", "bookmark", "second", `--config=hooks.pretxnclose=${pause}`);
    while (!fs.existsSync(`${server}/paused`)) await sleep(20);
    const during = repo.bookmarks().length;
    fs.writeFileSync(`${server}/go`, "");
    const ending = writer.catch((error) => error);
    // Otherwise a slow hg would outlast the time for which the files are kept.
    while (!(await Promise.race([ending, sleep(20)])))
      await repo.read(() => repo.heads(), AT_ONCE).catch(() => {});
    return [during, (await ending).stderr, repo.bookmarks().length];
  },
});
