/**
 * The sections under repository locks that the running task is inside. A call made inside a section
 * re-enters its locks, and takes turns with the other calls made there, as they would outside it.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import {
  inspectLock,
  type Lock,
  type LockFileSystem,
  sharedState,
  type WaitOptions,
  waitFor,
} from "@hgkit/lock";

const current = new AsyncLocalStorage<OpenSection>();
let running = 0;

export class OpenSection {
  /** The handles of this call, in the order taken. */
  readonly locks: Lock[] = [];
  readonly #outer = OpenSection.#around().next().value as OpenSection | undefined;
  /** The nearest section on the same store. One turn for all its locks, so turns can't deadlock. */
  readonly #parent: OpenSection | undefined;
  #turn: { release(): void } | undefined;
  /** This call, and those made inside it that haven't ended. The turn lasts while there are any. */
  #unfinished = 1;
  #isRunning = false;

  constructor(
    readonly fs: LockFileSystem,
    readonly storePath: string,
  ) {
    this.#parent = OpenSection.#onStore(fs, storePath)[0];
    if (this.#parent) this.#parent.#unfinished++;
  }

  /** Innermost first. Work that outlives its section is no longer inside it. */
  static *#around(): Generator<OpenSection> {
    for (let section = current.getStore(); section; section = section.#outer) {
      if (section.#isRunning) yield section;
    }
  }

  static #onStore(fs: LockFileSystem, storePath: string): OpenSection[] {
    return [...OpenSection.#around()].filter(
      (each) => each.fs === fs && each.storePath === storePath,
    );
  }

  /** The locks that the running task holds on a store and on the shares of it. */
  static held(fs: LockFileSystem, storePath: string): Lock[] {
    return OpenSection.#onStore(fs, storePath).flatMap(({ locks }) => locks);
  }

  async takeTurn({ signal, timeoutMs = Infinity, description }: WaitOptions): Promise<void> {
    if (!this.#parent) return;
    const { path } = this.#parent.locks[0] as Lock;
    const state = sharedState(this.#parent, "turn");
    const release = () => {
      state.holder = undefined;
      state.queue.wake();
    };
    const attempt = () => {
      if (state.holder) return undefined;
      state.holder = this;
      return { release };
    };
    const inspect = () => inspectLock(path, { fs: this.fs });
    const turn = { path, state, attempt, inspect, pollMs: () => Infinity };
    this.#turn = await waitFor(turn, { signal, timeoutMs, description });
  }

  async run<T>(body: () => T | PromiseLike<T>): Promise<T> {
    this.#isRunning = true;
    running++;
    try {
      return await current.run(this, body);
    } finally {
      this.#isRunning = false;
      // While it is enabled, every `await` in the process costs several times as much.
      if (--running === 0) current.disable();
    }
  }

  end(): void {
    if (--this.#unfinished > 0) return;
    this.#turn?.release();
    this.#parent?.end();
  }
}
