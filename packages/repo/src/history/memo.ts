/** Keeps one result for as long as what it was made from stays the same. */
export class Memo<T> {
  #inputs: readonly unknown[] | undefined;
  last: T | undefined;

  get(inputs: readonly unknown[], make: () => T): T {
    if (!this.#inputs?.every((input, index) => input === inputs[index])) {
      this.last = make();
      this.#inputs = inputs;
    }
    return this.last as T;
  }
}
