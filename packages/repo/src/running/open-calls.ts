import { OpenSection } from "../locking/sections.ts";

/** The calls that have yet to settle. */
export class OpenCalls {
  /** Each with the section that it was made in. */
  readonly #calls = new Map<Promise<unknown>, OpenSection | undefined>();

  async follow<T>(call: Promise<T>): Promise<T> {
    this.#calls.set(call, OpenSection.caller());
    try {
      return await call;
    } finally {
      this.#calls.delete(call);
    }
  }

  /** Waits for those that are open now: all of them, or those that were made inside a section. */
  untilSettled(inside?: OpenSection): Promise<unknown> {
    const awaited = [...this.#calls].filter(([, section]) => inside?.encloses(section) ?? true);
    return Promise.allSettled(awaited.map(([call]) => call));
  }
}
