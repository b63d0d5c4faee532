/** The calls that have yet to settle. */
export class OpenCalls {
  readonly #calls = new Set<Promise<unknown>>();

  async follow<T>(call: Promise<T>): Promise<T> {
    this.#calls.add(call);
    try {
      return await call;
    } finally {
      this.#calls.delete(call);
    }
  }

  /** Waits for those that are open now, and not for later ones. */
  untilSettled(): Promise<unknown> {
    return Promise.allSettled([...this.#calls]);
  }
}
