import { breakInspected } from "./break.ts";
import { LockLostError } from "./errors.ts";
import type { LockFileOptions } from "./file-system.ts";
import { handleFor, type Lock } from "./handle.ts";
import type { Holder } from "./holder.ts";
import { isDead } from "./identity.ts";
import { inspect } from "./inspect.ts";
import { readLock } from "./lock-file.ts";
import type { HoldOptions } from "./patience.ts";
import { type Place, placeOf } from "./place.ts";
import { assertOurs, attempt, giveBack } from "./protocol.ts";
import { type Site, siteOf } from "./site.ts";
import type { LockStatus } from "./status.ts";
import type { Grip } from "./tenure.ts";
import type { SyncContender } from "./wait.ts";
import { targetFor, type WatchTarget } from "./watch.ts";

/** Options of `acquire` and its kin. */
export interface LockOptions extends HoldOptions, LockFileOptions {
  /** Also break a `suspect` lock, which hg would wait on. A wrong clock can fake `pid-reused`. */
  breakSuspect?: boolean;
}

/** One task's claim on a Mercurial lock, from its first attempt to its release. */
export class Claim implements SyncContender<Lock>, Grip {
  readonly path: string;
  readonly place: Place;
  readonly #site: Site;
  readonly #options: LockOptions;
  #refusedBy: Holder | null = null;

  constructor(path: string, options: LockOptions) {
    this.#site = siteOf(path, options);
    this.#options = options;
    this.path = this.#site.path;
    this.place = placeOf(this.#site.fs, this.path);
  }

  attempt(): Lock | undefined {
    if (this.#isStillBusy()) return undefined;
    let outcome = attempt(this.#site);
    if (!outcome.taken && this.#options.breakSuspect && this.#breakIfSuspect()) {
      outcome = attempt(this.#site);
    }
    this.place.courtesy.attempted(outcome.taken);
    if (!outcome.taken) {
      this.#refusedBy = outcome.holder ?? this.#refusedBy;
      return undefined;
    }
    this.place.tenant = this;
    return handleFor(this, this.#options.onRelease);
  }

  inspect(): LockStatus {
    return inspect(this.#site, this.#refusedBy);
  }

  watchTargets(): WatchTarget[] {
    return [targetFor(this.#site.fs, this.path)];
  }

  pauseMs(): number {
    return this.place.courtesy.pauseMs();
  }

  assertOurs(): void {
    this.#assertTenant();
    assertOurs(this.#site);
  }

  giveBack(): void {
    this.#assertTenant();
    this.place.courtesy.released();
    try {
      giveBack(this.#site);
      this.place.tenant = undefined;
    } catch (error) {
      if (error instanceof LockLostError) this.place.tenant = undefined;
      throw error;
    }
    this.place.line.wake();
  }

  /** A read is far cheaper than a refused create, for which Node builds an exception. */
  #isStillBusy(): boolean {
    if (this.#refusedBy === null || this.#options.breakSuspect) return false;
    const holder = readLock(this.#site);
    if (holder === null || isDead(holder, this.#site.self)) return false;
    this.#refusedBy = holder;
    return true;
  }

  /** After a forced break, another task here may have made a lock with the very same text. */
  #assertTenant(): void {
    if (this.place.tenant !== this) throw new LockLostError(this.path, readLock(this.#site));
  }

  #breakIfSuspect(): boolean {
    // Whatever the clocks say, a task of this thread is alive.
    if (this.place.tenant) return false;
    const status = inspect(this.#site);
    return status.state === "suspect" && breakInspected(this.#site, status) === "broken";
  }
}
