/** Tracks which locks the running task holds, so that its nested calls re-enter and others wait. */
import { AsyncLocalStorage } from "node:async_hooks";
import { type Lock, type LockFileSystem, runHolding } from "../../lock/src/index.ts";

/** Work to be done under a lock. */
export type Section<T> = (lock: Lock) => T | PromiseLike<T>;

interface Held {
  readonly fs: LockFileSystem;
  readonly lock: Lock;
  /** Set when the section is over: work that it left running is no longer a holder. */
  over: boolean;
}

const heldByTask = new AsyncLocalStorage<readonly Held[]>();

export function heldByThisTask(fs: LockFileSystem, path: string): Lock | undefined {
  const matches = (held: Held) => !held.over && held.fs === fs && held.lock.path === path;
  return heldByTask.getStore()?.findLast(matches)?.lock;
}

/** Runs `section` as the holder of `lock`, and releases it afterwards. */
export async function runAsHolder<T>(
  fs: LockFileSystem,
  lock: Lock,
  section: Section<T>,
): Promise<T> {
  const held: Held = { fs, lock, over: false };
  const outer = heldByTask.getStore()?.filter(({ over }) => !over) ?? [];
  return await runHolding(lock, async () => {
    try {
      return await heldByTask.run([...outer, held], section, lock);
    } finally {
      held.over = true;
    }
  });
}
