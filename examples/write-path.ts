// A deploy job. It pulls, updates and moves a bookmark, with no other writer in between, and refuses
// a revision that would take the deployment backwards. Ctrl-C cancels it.
// usage: write-path REPO [REV]
import { LockError, Repository, RepositoryError } from "hgkit";

const BOOKMARK = "deployed";

function deploy(repo: Repository, revision: string, signal: AbortSignal): Promise<string> {
  const section = async () => {
    await repo.hg(["pull"], { signal });
    const { changelog } = repo;
    const node = changelog.node(revision);
    const current = repo.bookmarks().find(({ name }) => name === BOOKMARK);
    if (current && changelog.ancestor(current.rev, node) !== current.rev)
      return `refused ${node}: it doesn't descend from what is deployed`;
    signal.throwIfAborted(); // The last chance: once the files start to change, the job finishes.
    await repo.hg(["update", "--check", "--rev", node]);
    await repo.hg(["bookmark", "--inactive", "--rev", node, BOOKMARK]);
    return `deployed ${node}`;
  };
  return repo.withLocks(section, {
    signal,
    onWait: ({ summary }) => console.error(`waiting: ${summary}`),
  });
}

const [root, revision = "default"] = process.argv.slice(2);
const cancellation = new AbortController();
process.once("SIGINT", () => cancellation.abort());

try {
  const outcome = await deploy(Repository.open(root), revision, cancellation.signal);
  console.log(outcome);
  process.exitCode = outcome.startsWith("deployed") ? 0 : 1;
} catch (error) {
  if (error === cancellation.signal.reason) console.error("cancelled");
  else if (error instanceof LockError || error instanceof RepositoryError)
    console.error(error.message);
  else throw error;
  process.exitCode = 1;
}
