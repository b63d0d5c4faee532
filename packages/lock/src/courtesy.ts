/**
 * hg looks at a lock once a second, so it would never find one free that we hand on within
 * microseconds, and we can't see it waiting. So a thread that has kept a lock in demand for a
 * while leaves it alone for over a second in every ten. The pause goes by the wall clock, so that
 * all such processes take it together.
 */
const CYCLE_MS = 10_000;
const PAUSE_MS = 1250;
const BUSY_AFTER_MS = 2000;
/** One long wait, or one long hold, is no reason to pause. */
const BUSY_AFTER_TURNS = 3;
/** With the lock free this much of the time, hg gets in unaided. */
const ENOUGH_IDLE_SHARE = 0.25;

export class Courtesy {
  #busySince = 0;
  #turns = 0;
  #idleMs = 0;
  #releasedAt: number | undefined = -Infinity;

  /** Notes an attempt. If the first after our release succeeds, the lock lay idle in between. */
  attempted(taken: boolean): void {
    if (this.#releasedAt === undefined) return;
    const now = performance.now();
    const awayMs = now - this.#releasedAt;
    this.#releasedAt = undefined;
    if (taken) this.#idleMs += awayMs;
    if (awayMs > BUSY_AFTER_MS || this.#idleMs > (now - this.#busySince) * ENOUGH_IDLE_SHARE) {
      this.#busySince = now;
      this.#turns = 0;
      this.#idleMs = 0;
    }
  }

  released(): void {
    this.#turns++;
    this.#releasedAt = performance.now();
  }

  /** How much longer to leave the lock alone. */
  pauseMs(): number {
    if (this.#turns < BUSY_AFTER_TURNS) return 0;
    const now = performance.now();
    const away = now - (this.#releasedAt ?? now) > BUSY_AFTER_MS;
    if (away || now - this.#busySince < BUSY_AFTER_MS) return 0;
    return Math.max(0, PAUSE_MS - (Date.now() % CYCLE_MS));
  }
}
