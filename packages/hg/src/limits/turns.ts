/**
 * Lets only a few commands be at work at once, so that a burst of calls shares a few processes.
 *
 * Commands may wait for each other, or hang. So when none of those that a call waits behind has
 * finished for a moment, the oldest of them stops counting. Each further moment, twice as many do.
 * While a server is still starting, only one more does: on a busy machine, each start slows the others.
 */

import { after } from "@hgkit/system";

export const MOMENT_MS = 500;

/** Oldest first. */
const waiting = new Set<Turn>();

let starts = 0;

export function noteStart(hasStarted: Promise<unknown>): void {
  starts++;
  const end = () => void starts--;
  hasStarted.then(end, end);
}

export class Limit {
  /** Oldest first. */
  readonly counted = new Set<Turn>();
  #toPassOver = 1;
  #stopTimer: (() => void) | undefined;

  constructor(readonly size: number) {}

  /** If it does, a call is waiting behind it from now on. */
  holdsUp(): boolean {
    if (this.counted.size < this.size) return false;
    this.#stopTimer ??= after(MOMENT_MS, () => this.#passOverOldest());
    return true;
  }

  noteProgress(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    this.#toPassOver = 1;
  }

  #passOverOldest(): void {
    this.#stopTimer = undefined;
    const isInTheWay = () =>
      this.counted.size >= this.size && [...waiting].some(({ limits }) => limits.includes(this));
    const count = this.#toPassOver;
    const next = starts > 0 ? count + 1 : 2 * count;
    this.#toPassOver = isInTheWay() ? next : 1;
    for (let passed = 0; passed < count && isInTheWay(); passed++) {
      const [oldest] = this.counted;
      oldest?.stopCounting();
    }
  }
}

/** One command's place under some limits. */
export class Turn {
  readonly begun: Promise<void>;
  #begin = () => {};

  constructor(readonly limits: readonly Limit[]) {
    this.begun = new Promise((resolve) => {
      this.#begin = resolve;
    });
    waiting.add(this);
    this.#tryToBegin();
  }

  /** Lets another command begin in its place. */
  stopCounting(): void {
    if (this.limits.filter(({ counted }) => counted.delete(this)).length === 0) return;
    for (const turn of waiting) turn.#tryToBegin();
  }

  end(): void {
    if (waiting.delete(this)) return;
    for (const limit of this.limits) limit.noteProgress();
    for (const { counted } of this.limits) counted.delete(this);
    for (const turn of waiting) turn.#tryToBegin();
  }

  #tryToBegin(): void {
    if (this.limits.some((limit) => limit.holdsUp())) return;
    waiting.delete(this);
    for (const { counted } of this.limits) counted.add(this);
    this.#begin();
  }
}
