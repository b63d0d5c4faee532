import type { Lock, LockFileSystem } from "@hgkit/lock";
import { quietly, runAll, succeeds } from "@hgkit/system";
import { OpenSection, type StoreLocks } from "./sections.ts";

/** Keeps some of the running task's locks held, even if the calls that took them end. */
export class KeptLocks {
  readonly #kept = new Map<string, { lock: Lock; storeLocks: StoreLocks }>();

  /** A `needed` lock that has been lost is an error. An `optional` one is left out. */
  constructor(
    fs: LockFileSystem,
    readonly needed: readonly string[],
    optional: readonly string[],
  ) {
    const [neededPaths, optionalPaths] = [new Set(needed), new Set(optional)];
    try {
      for (const storeLocks of OpenSection.allStoreLocks(fs)) {
        for (const path of storeLocks.paths) {
          const keep = () =>
            this.#kept.set(path, { lock: storeLocks.reenter(path, Infinity) as Lock, storeLocks });
          if (neededPaths.has(path)) keep();
          else if (optionalPaths.has(path)) quietly(keep);
        }
      }
    } catch (error) {
      runAll([() => this.release()], [error]);
    }
  }

  /** Of the needed locks. */
  assertHeld(): void {
    for (const path of this.needed) this.#kept.get(path)?.lock.assertHeld();
  }

  stillHolds(path: string): boolean {
    const lock = this.#kept.get(path)?.lock;
    return lock !== undefined && succeeds(() => lock.assertHeld());
  }

  release(): void {
    const newestFirst = [...this.#kept.values()].reverse();
    runAll(newestFirst.map((kept) => () => kept.storeLocks.release(kept.lock)));
  }
}
