/** Words the library's advice with commands that the user can paste. */
import type { Commands } from "@hgkit/lock";
import { FOR_PROGRAMS, type LockStatus, wordAdvice } from "@hgkit/lock";
import type { Repository, RepositoryLockStatus } from "@hgkit/repo";
import { quoteForDisplay } from "@hgkit/system";

export const FOR_ONE_LOCK: Commands = {
  ...FOR_PROGRAMS,
  force: (path) => `run: hgkit lock break --force --file ${quoteForDisplay(path)}`,
};

/** With `withRoot`, each command names the repository, and so works in any folder. */
function forRepository(repo: Repository, withRoot: boolean): Commands {
  const root = withRoot ? ` -R ${quoteForDisplay(repo.root)}` : "";
  return { ...FOR_ONE_LOCK, break: `hgkit lock break${root}`, recover: `hg recover${root}` };
}

/** The status as we show it. Its steps are for us, and stay out of the JSON. */
export function advised<Status extends LockStatus>(
  status: Status,
  commands = FOR_ONE_LOCK,
): Status {
  const { steps, guard } = status;
  return {
    ...status,
    steps: undefined,
    guard: guard && advised(guard),
    advice: wordAdvice(steps, commands),
  };
}

export function advisedLocks(repo: Repository, withRoot: boolean): RepositoryLockStatus {
  const commands = forRepository(repo, withRoot);
  const { wlock, lock } = repo.inspectLocks();
  return { wlock: advised(wlock, commands), lock: advised(lock, commands) };
}

/** For a repository whose transaction was interrupted. */
export function recoveryAdvice(repo: Repository, withRoot: boolean): string[] {
  if (!repo.needsRecovery()) return [];
  const advice = wordAdvice([{ kind: "recover" }], forRepository(repo, withRoot));
  return [`a transaction was interrupted; ${advice}`];
}
