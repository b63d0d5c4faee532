// Two processes contend for a repository's locks. The holder is killed, and the other recovers.
// Name a repository, or it makes an empty one.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Repository } from "hgkit";

async function holdUntilKilled(root: string): Promise<void> {
  await Repository.open(root).withLocks(() => {
    process.send?.("holding");
    return once(process, "message");
  });
}

async function contend(root: string): Promise<void> {
  const rival = fork(fileURLToPath(import.meta.url), [root]);
  await once(rival, "message");
  console.log(`process ${rival.pid} holds the locks`);

  const repo = Repository.open(root);
  await repo.withLocks(() => console.log(`process ${process.pid} recovered the locks`), {
    warnAfterMs: 0,
    onWait({ summary }) {
      console.log(`process ${process.pid} waits: ${summary}`);
      if (rival.kill("SIGKILL")) console.log(`process ${rival.pid} is killed, and can't release`);
    },
  });
  console.log(`wlock is now ${repo.inspectLocks().wlock.state}`);
}

const [given] = process.argv.slice(2);
if (given) {
  await (process.send ? holdUntilKilled(given) : contend(given));
} else {
  const root = mkdtempSync(join(tmpdir(), "hgkit-demo-"));
  mkdirSync(join(root, ".hg", "store"), { recursive: true });
  writeFileSync(join(root, ".hg", "requires"), "revlogv1\nstore\n");
  await contend(root).finally(() => rmSync(root, { recursive: true }));
}
