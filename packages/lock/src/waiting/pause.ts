/**
 * Leaves a busy lock free now and then, so that hg can get it. hg looks only once a second, and we
 * hand a lock on within microseconds. Nor can we see that hg waits. So once in each 10 s, a busy
 * thread that finds the lock free leaves it so for over a second. The periods go by the machine's
 * monotonic clock, so that all its busy threads stand back together.
 */
import { now, trail } from "@hgkit/system";

const PERIOD_MS = 10_000;
const PAUSE_MS = 1250;
const BUSY_AFTER_MS = 2000;
const FORGET_AFTER_MS = 60_000;
/** One long wait, or one long hold, is no reason to pause. */
const BUSY_AFTER_HOLDS = 2;
/** With the lock free this much of the time, hg gets in unaided. */
const ENOUGH_IDLE_SHARE = 0.25;

/** How short-lived processes tell each other of a pause. */
export interface SharedPause {
  announcePause(path: string, pauseMs: number): void;
  isPausing(path: string, pauseMs: number): boolean;
}

/**
 * | State   | When                                                             | An attempt               |
 * | ------- | ---------------------------------------------------------------- | ------------------------ |
 * | quiet   | too few `#holds` since `#busySince`, or too much `#idleMs`       | goes ahead               |
 * | due     | busy, and this period isn't `#servedPeriod`                      | pauses, if it finds no lock |
 * | pausing | before `#endsAt`                                                 | stands back              |
 * | served  | busy, and it has paused in this period                           | goes ahead               |
 */
export class PauseForHg {
  #busySince = 0;
  /** How often the lock has been held since `#busySince`, by us or by others. */
  #holds = 0;
  #lastHoldSeen: unknown;
  /** How long it has lain free since then, between our release and our next attempt. */
  #idleMs = 0;
  /** When we last attempted or released, and how long we had been away before that attempt. */
  #activeAt = -Infinity;
  #awayMs = 0;
  #justReleased = false;
  #servedPeriod = -1;
  #endsAt = 0;

  get remainingMs(): number {
    return Math.max(0, this.#endsAt - now());
  }

  /** Call before each attempt. */
  standsBack(
    time: number,
    lock: { path: string; stat(): unknown },
    sharedPause?: SharedPause,
  ): boolean {
    if (time < this.#endsAt) return true;
    this.#awayMs = time - this.#activeAt;
    this.#activeAt = time;
    const period = Math.floor(time / PERIOD_MS);
    const isBusy =
      this.#holds >= BUSY_AFTER_HOLDS &&
      time - this.#busySince >= (sharedPause ? 0 : BUSY_AFTER_MS) &&
      this.#busySince < period * PERIOD_MS + PAUSE_MS;
    if (!isBusy || period === this.#servedPeriod || lock.stat())
      return sharedPause?.isPausing(lock.path, PAUSE_MS) ?? false;
    this.sawFree();
    if (this.#holds === 0) return false;
    this.#servedPeriod = period;
    this.#endsAt = time + PAUSE_MS;
    this.#activeAt = this.#endsAt;
    trail("wait", lock.path, "leaving the lock free for a moment, in case hg waits");
    sharedPause?.announcePause(lock.path, PAUSE_MS);
    return true;
  }

  /** `hold` tells one holding of the lock from the next. */
  sawHeld(hold: unknown): void {
    this.#arrive(false);
    if (hold !== this.#lastHoldSeen) this.#holds++;
    this.#lastHoldSeen = hold;
  }

  sawFree(): void {
    this.#arrive(this.#justReleased);
  }

  released(): void {
    this.#holds++;
    this.#activeAt = now();
    this.#justReleased = true;
  }

  #arrive(layIdle: boolean): void {
    this.#justReleased = false;
    if (layIdle) this.#idleMs += this.#awayMs;
    const wasAway = this.#awayMs >= (layIdle ? PAUSE_MS : FORGET_AFTER_MS);
    if (!wasAway && this.#idleMs <= (this.#activeAt - this.#busySince) * ENOUGH_IDLE_SHARE) return;
    this.#busySince = this.#activeAt;
    this.#holds = 0;
    this.#idleMs = 0;
  }
}
