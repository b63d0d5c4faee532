// A version-control tool's write path: it pins a revision, under both locks. Ctrl-C cancels it.
// usage: write-path REPO REV
import { appendFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { LockError, Repository, RepositoryError } from "hgkit";

// Each helper takes the lock it needs. Inside `withLocks`, that only re-enters.
function logPin(repo: Repository, node: string): Promise<void> {
  return repo.withStoreLock(() => appendFile(join(repo.storePath, "pin.log"), `${node}\n`));
}

function writePin(repo: Repository, node: string): Promise<void> {
  return repo.withWlock(async (lock) => {
    const path = join(repo.dotHgPath, "pin");
    await writeFile(`${path}.new`, `${node}\n`);
    lock.assertHeld();
    await rename(`${path}.new`, path);
  });
}

function pin(repo: Repository, revision: string, signal: AbortSignal): Promise<string> {
  const section = async () => {
    const node = repo.changelog.node(revision);
    signal.throwIfAborted(); // The last chance: once writing starts, it finishes.
    await logPin(repo, node);
    await writePin(repo, node);
    return node;
  };
  return repo.withLocks(section, {
    signal,
    onWait: ({ summary }) => console.error(`waiting: ${summary}`),
  });
}

const [root, revision = "tip"] = process.argv.slice(2);
const cancellation = new AbortController();
process.once("SIGINT", () => cancellation.abort());

try {
  console.log(`pinned ${await pin(Repository.open(root), revision, cancellation.signal)}`);
} catch (error) {
  if (error === cancellation.signal.reason) console.error("cancelled");
  else if (error instanceof LockError || error instanceof RepositoryError)
    console.error(error.message);
  else throw error;
  process.exitCode = 1;
}
