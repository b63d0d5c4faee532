/** Locks of several repositories, as one call. */

import type { Lock } from "@hgkit/lock";
import { now } from "@hgkit/system";
import { type LockName, lockPaths } from "../disk/layout.ts";
import { isInside } from "../working/subrepositories.ts";
import { type Lockable, LockCall, type RepositoryLockOptions, type Section } from "./locks.ts";
import { OpenSection, type Taken } from "./sections.ts";

/** Some of one repository's locks. */
type Step = readonly [repo: Lockable, names: readonly LockName[]];

/** Takes the steps in order, under one timeout. `section` gets each step's last handle. */
function runSteps<T>(
  steps: readonly Step[],
  options: RepositoryLockOptions & { timeoutMs: number },
  section: (locks: Lock[]) => T | PromiseLike<T>,
): Promise<T> {
  const locks: Lock[] = [];
  let dueAt: number | undefined;
  async function next(index: number): Promise<T> {
    const step = steps[index];
    if (!step) {
      // An earlier lock's lease may have run out during the wait for a later one.
      for (const lock of locks) if (!lock.held) lock.assertHeld();
      return await section(locks);
    }
    const { signal } = options;
    const call = new LockCall(...step, {
      ...options,
      timeoutMs: dueAt === undefined ? options.timeoutMs : Math.max(0, dueAt - now()),
      // If the signal has just timed out, the later locks still get one attempt each.
      ...(index > 0 &&
        signal?.reason?.name === "TimeoutError" && { signal: undefined, timeoutMs: 0 }),
      onRelease: undefined,
      laterLocks: () =>
        steps
          .slice(index + 1)
          .flatMap(([repo]) => Object.values(lockPaths(repo.layoutTracker.layout))),
    });
    return await call.run((lock) => {
      dueAt ??= call.dueAt;
      locks.push(lock);
      return next(index + 1);
    });
  }
  return next(0);
}

/** A repository with its subrepositories. */
interface Tree {
  readonly top: Lockable;
  roots(): string[];
  open(root: string): Lockable;
}

/**
 * Locks a repository and its subrepositories. The list of those can change until the locks are
 * held, so it is read again under them.
 */
export async function runUnderTree<T>(
  tree: Tree,
  names: readonly LockName[],
  options: RepositoryLockOptions & { timeoutMs: number },
  section: Section<T>,
): Promise<T> {
  const dueAt = now() + options.timeoutMs;
  for (let { timeoutMs } = options; ; timeoutMs = Math.max(0, dueAt - now())) {
    const roots = tree.roots();
    const steps = stepsFor([tree.top, ...roots.map(tree.open)], names);
    const done = await runSteps(steps, { ...options, timeoutMs }, async (locks) => {
      if (tree.roots().join("\0") !== roots.join("\0")) return undefined;
      const { onRelease } = options;
      if (onRelease) locks.at(-1)?.reenter({ onRelease }).release();
      return { result: await section(locks[lastStepOf(tree.top, steps)] as Lock) };
    });
    if (done) return done.result;
  }
}

/** hg's order, but a store that several of them share is locked after the last of their wlocks. */
function stepsFor(repos: readonly Lockable[], names: readonly LockName[]): Step[] {
  const lastUsers = new Map(repos.map((repo) => [repo.layoutTracker.layout.storePath, repo]));
  const isLastUser = (repo: Lockable) =>
    lastUsers.get(repo.layoutTracker.layout.storePath) === repo;
  return repos
    .map((repo): Step => [repo, names.filter((name) => name === "wlock" || isLastUser(repo))])
    .filter(([, own]) => own.length > 0);
}

/** The step that takes a repository's last lock. Its store may be locked with a later sharer's. */
function lastStepOf(top: Lockable, steps: readonly Step[]): number {
  const { storePath } = top.layoutTracker.layout;
  const storeStep = steps.findIndex(
    ([repo, names]) => names.includes("lock") && repo.layoutTracker.layout.storePath === storePath,
  );
  return Math.max(0, storeStep);
}

/** What the running task holds, in the order taken. */
export function heldOf({ fs, layoutTracker }: Lockable): {
  /** The locks of the repository, and of the ones inside it. */
  own: Taken<Lockable>[];
  others: Taken<Lockable>[];
} {
  const layout = layoutTracker.tryRefresh();
  const paths = Object.values(lockPaths(layout));
  const isOwn = ({ path, owner }: Taken<Lockable>) =>
    paths.includes(path) || isInside(layout.root, owner.layoutTracker.layout.root);
  const all = OpenSection.held<Lockable>(fs);
  const caller = OpenSection.caller();
  const others = all.filter((each) => !isOwn(each) && each.section.encloses(caller));
  return { own: all.filter(isOwn), others };
}
