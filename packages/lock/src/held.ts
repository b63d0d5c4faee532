/** The locks that this thread holds, which are released when the process ends. */

export interface HeldLock {
  readonly path: string;
  releaseQuietly(): void;
}

/** Oldest first. */
export const held: HeldLock[] = [];
let hooked = false;

export function remember(lock: HeldLock): void {
  held.push(lock);
  if (hooked) return;
  hooked = true;
  process.on("exit", releaseAll);
  // Stay last, so that the program's own exit handlers still have their locks.
  process.on("newListener", (event: string, listener: unknown) => {
    if (event !== "exit" || listener === releaseAll) return;
    queueMicrotask(() => process.off("exit", releaseAll).on("exit", releaseAll));
  });
}

export function forget(lock: HeldLock): void {
  if (held.at(-1) === lock) held.pop();
  else held.splice(held.indexOf(lock), 1);
}

/** Newest first: wlock goes after the store lock. */
export function releaseAll(): void {
  for (const lock of held.toReversed()) lock.releaseQuietly();
}
