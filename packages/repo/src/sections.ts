/**
 * The sections under repository locks that the running task is inside. A call made inside a section
 * re-enters its locks, and takes turns with the other calls made there, as they would outside it.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import {
  inspectLock,
  type Lock,
  type LockFileSystem,
  runAll,
  sharedState,
  type WaitOptions,
  waitFor,
} from "@hgkit/lock";

const current = new AsyncLocalStorage<OpenSection>();
let running = 0;

export class OpenSection {
  /** The handles of this call, in the order taken. */
  readonly locks: Lock[] = [];
  /** Second handles, for calls that outlast this one. */
  readonly #kept: Lock[] = [];
  readonly #outer = OpenSection.#innermost(() => true);
  /** The nearest section on the same store. One turn for all its locks, so turns can't deadlock. */
  readonly #parent: OpenSection | undefined;
  #turn: { release(): void } | undefined;
  /** This call, and those made inside it that haven't ended. Its locks and turn last until then. */
  #unfinished = 1;
  #isRunning = false;

  constructor(
    readonly fs: LockFileSystem,
    readonly storePath: string,
  ) {
    this.#parent = OpenSection.on(fs, storePath);
    if (this.#parent) this.#parent.#unfinished++;
  }

  /** Work that outlives its section is no longer inside it. */
  static #innermost(matches: (section: OpenSection) => boolean): OpenSection | undefined {
    let section = current.getStore();
    while (section && !(section.#isRunning && matches(section))) section = section.#outer;
    return section;
  }

  /** The running task's section on a store, or on any share of it. */
  static on(fs: LockFileSystem, storePath: string): OpenSection | undefined {
    return OpenSection.#innermost((each) => each.fs === fs && each.storePath === storePath);
  }

  /** Its own locks, and those of the sections that it is inside. */
  get held(): Lock[] {
    return [...this.#kept, ...this.locks, ...(this.#parent?.held ?? [])];
  }

  async takeTurn({ timeoutMs = Infinity, ...options }: WaitOptions): Promise<void> {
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
    const inspect = () => ({
      ...inspectLock(path, { fs: this.fs }),
      summary: "another call inside the same section has its turn",
      advice: "if that call waits for this one, neither can end",
    });
    const turn = { path, state, attempt, inspect, pollMs: () => Infinity };
    this.#turn = await waitFor(turn, { ...options, timeoutMs });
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
      if (this.#unfinished > 1) for (const lock of this.locks) this.#kept.push(lock.reenter());
    }
  }

  end(): void {
    if (--this.#unfinished > 0) return;
    const releases = [...this.#kept.toReversed(), this.#turn].map((each) => () => each?.release());
    runAll([...releases, () => this.#parent?.end()]);
  }
}
