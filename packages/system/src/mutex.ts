/** Lets one of this thread's tasks in at a time, in arrival order. */
export class Mutex {
  #owner: object | undefined;
  readonly #waiting = new Map<object, () => void>();

  tryLock(task: object): boolean {
    this.#owner ??= task;
    return this.#owner === task;
  }

  /** Resolves once the task is the owner. */
  lock(task: object): Promise<void> {
    if (this.tryLock(task)) return Promise.resolve();
    return new Promise((resolve) => this.#waiting.set(task, resolve));
  }

  /** Hands the mutex to the next task. A task that is still waiting leaves the queue. */
  unlock(task: object): void {
    if (this.#owner !== task) {
      this.#waiting.delete(task);
      return;
    }
    const [next, resume] = this.#waiting.entries().next().value ?? [];
    this.#owner = next;
    if (next) this.#waiting.delete(next);
    resume?.();
  }
}
