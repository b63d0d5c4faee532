import type { LockFileOptions } from "./files/file-system.ts";
import type { HoldOptions } from "./holding/acquisition.ts";
import type { SharedPause } from "./waiting/pause.ts";
import type { WitnessOptions } from "./witnessing/witnessed.ts";

/** Options of `acquire`, `withLock` and their sync forms. */
export interface LockOptions extends HoldOptions, LockFileOptions, WitnessOptions {
  /**
   * Also break a `suspect` lock, whose holder only looks gone. hg would wait for such a lock. This
   * is a risk: a wrong clock can make a live holder look suspect.
   */
  breakSuspect?: boolean;
  /** @internal */
  sharedPause?: SharedPause;
  /** @internal For a repository's lock whose path doesn't show it, as when `.hg` is a link. */
  pausesForHg?: boolean;
  /** @internal Other locks, for which this one's holder may be waiting. */
  laterLocks?: () => readonly string[];
}
