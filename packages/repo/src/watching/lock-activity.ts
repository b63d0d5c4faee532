import type { LockStatus } from "@hgkit/lock";
import { now } from "@hgkit/system";
import { DELAYS } from "../consistency/delays.ts";

export interface BothLocks {
  readonly wlock: LockStatus;
  readonly lock: LockStatus & { readonly needsRecovery: boolean };
}

/** Tells a command that is at work from a lock that stays, or was left behind. */
export class LockActivity {
  /** When each lock that may be in use was first seen. */
  #since = new Map<string, number>();

  judge({ wlock, lock }: BothLocks): {
    fingerprint: string;
    isFresh: boolean;
    isWlockHeld: boolean;
  } {
    const mayBeInUse = ({ state }: LockStatus) => state === "held" || state === "unknown";
    const taken = [wlock, lock].filter(mayBeInUse);
    const keys = taken.map(({ path, holder, createdAtMs }) => `${path} ${holder} ${createdAtMs}`);
    this.#since = new Map(keys.map((key) => [key, this.#since.get(key) ?? now()]));
    // A writer's own taking and releasing of the second lock is no news.
    const holders = [...new Set(taken.map(({ holder }) => holder?.text))];
    const others = [wlock, lock].map((each) => (mayBeInUse(each) ? "free" : each.state));
    return {
      fingerprint: JSON.stringify([holders, others, lock.needsRecovery]),
      isFresh: [...this.#since.values()].some((since) => now() - since < DELAYS.longHoldMs),
      isWlockHeld: wlock.state === "held",
    };
  }
}
