/** Turns the library's advice into commands that the user can paste. */

import type { LockStatus } from "@hgkit/lock";
import type { Repository, RepositoryLockStatus } from "@hgkit/repo";
import { printable, quoteForDisplay } from "@hgkit/system";

export function withCommands(text: string, { path, guard }: LockStatus): string {
  const command = printable(`run: hgkit lock break --force --file ${quoteForDisplay(path)}`);
  const own = text.replace(printable(`break ${path} by force`), () => command);
  return guard ? withCommands(own, guard) : own;
}

export function advised<Status extends LockStatus>(status: Status): Status {
  const { advice, guard } = status;
  return {
    ...status,
    guard: guard && advised(guard),
    advice: advice && withCommands(advice, status),
  };
}

/** With `withRoot`, each command names the repository, and so works in any folder. */
export function advisedLocks(repo: Repository, withRoot: boolean): RepositoryLockStatus {
  const root = withRoot ? ` -R ${quoteForDisplay(repo.root)}` : "";
  function advise<Status extends LockStatus>(found: Status): Status {
    const status = advised(found);
    const advice = status.advice
      ?.replace(/run: hg recover$/, (command) => command + root)
      .replace(/hg can't(?=$|; then)/, (words) => `${words}, so run: hgkit lock break${root}`);
    return { ...status, advice: advice ?? null };
  }
  const { wlock, lock } = repo.inspectLocks();
  return { wlock: advise(wlock), lock: advise(lock) };
}

/** For a repository whose transaction was interrupted. */
export function recoveryAdvice(repo: Repository, withRoot: boolean): string[] {
  const root = withRoot ? ` -R ${quoteForDisplay(repo.root)}` : "";
  return repo.needsRecovery() ? [`a transaction was interrupted; run: hg recover${root}`] : [];
}
