import type { HoldOptions } from "./holding/hold.ts";
import type { LockFileOptions } from "./system/file-system.ts";
import type { Crowd } from "./waiting/pause.ts";
import type { WitnessOptions } from "./witnessed.ts";

/** Options of `acquire` and its kin. */
export interface LockOptions extends HoldOptions, LockFileOptions, WitnessOptions {
  /** Also break a `suspect` lock, which hg would wait on. A wrong clock can fake `pid-reused`. */
  breakSuspect?: boolean;
  /** @internal */
  crowd?: Crowd;
  /** @internal For a repository's lock whose path doesn't show it, as when `.hg` is a link. */
  pausesForHg?: boolean;
}
