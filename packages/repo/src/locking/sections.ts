/**
 * Tracks the sections that the running task is inside. A section is a callback that runs under a
 * repository's locks.
 *
 * A call made inside a section on the same store re-enters its locks, so the locks no longer keep
 * such calls apart. Instead each section has one turn, a mutex for the calls inside it. A call
 * takes the turn of every section from its caller's outward to the one that first locked its store.
 * All calls take turns in that order, so turns can't deadlock, whatever order the calls name their
 * repositories in.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import { heldFileOf } from "@hgkit/loan";
import { type Lock, type LockFileSystem, sharedState } from "@hgkit/lock";
import type { LockPaths } from "../disk/layout.ts";
import { InnerCalls } from "./inner-calls.ts";
import { Turn, type TurnOptions } from "./turn.ts";

const current = new AsyncLocalStorage<OpenSection | undefined>();
let running = 0;

/** A lock that has been taken: by which repository, and in which section. */
export interface Taken<Owner = unknown> {
  readonly path: string;
  readonly owner: Owner;
  readonly section: OpenSection;
}

/** This thread's locks that a section has taken, as opposed to a bare `acquire`. */
const takenBySections = new Set<string>();

export function holdsAnyLock(): boolean {
  return takenBySections.size > 0;
}

export function isHeldOutsideSections(fs: LockFileSystem, path: string): boolean {
  const held = heldFileOf(path);
  return sharedState(fs, held).holder !== undefined && !takenBySections.has(path);
}

/** What a section, and all the calls inside it, hold of one store and its shares. */
export class StoreLocks {
  readonly #locks = new Map<string, Taken & { handles: Set<Lock> }>();
  readonly innerCalls = new InnerCalls<OpenSection>();

  constructor(
    readonly fs: LockFileSystem,
    readonly storeLock: string,
    readonly first: OpenSection,
  ) {}

  get paths(): string[] {
    return [...this.#locks.keys()];
  }

  get taken(): Taken[] {
    return [...this.#locks.values()];
  }

  /** Another handle on a lock that was taken no deeper than `depth`. */
  reenter(path: string, depth: number): Lock | undefined {
    const held = this.#locks.get(path);
    const [handle] = held && held.section.depth <= depth ? held.handles : [];
    const another = handle?.reenter();
    if (another) held?.handles.add(another);
    return another;
  }

  add(lock: Lock, owner: unknown, section: OpenSection): Lock {
    this.#locks.set(lock.path, { path: lock.path, owner, section, handles: new Set([lock]) });
    takenBySections.add(lock.path);
    return lock;
  }

  release(lock: Lock): void {
    const handles = this.#locks.get(lock.path)?.handles;
    if (handles?.delete(lock) && handles.size === 0) {
      this.#locks.delete(lock.path);
      takenBySections.delete(lock.path);
    }
    lock.release();
  }
}

/**
 * One call, from the moment that it is made until it, and all that need its turn, have ended.
 *
 * | State     | When                            | A call made by its task            |
 * | --------- | ------------------------------- | ---------------------------------- |
 * | waiting   | for its turns and its locks     | can't be yet                       |
 * | running   | `#isRunning`                    | is inside it                       |
 * | lingering | `#unfinished` is still above 0  | is inside the next running section |
 * | ended     | `#unfinished` is 0              | the same; its turns are passed on  |
 */
export class OpenSection {
  /** How many there have been in this thread. */
  static made = 0;
  readonly storeLocks: StoreLocks;
  readonly depth: number;
  #outer = OpenSection.caller();
  /** What is held of each store that this section, or one around it, has locked. */
  readonly #allStoreLocks: StoreLocks[];
  readonly #turn = new Turn();
  /** The sections whose turn it needs, innermost first. */
  readonly #owners: OpenSection[] = [];
  /** The outermost section whose turn this one has, itself or through those around it. */
  readonly #reach: OpenSection = this;
  readonly #joined: InnerCalls<OpenSection>[] = [];
  #unfinished = 1;
  #isRunning = false;

  constructor(fs: LockFileSystem, paths: LockPaths) {
    OpenSection.made++;
    const outer = this.#outer;
    const reentered = OpenSection.storeLocksOf(fs, paths);
    this.depth = outer ? outer.depth + 1 : 0;
    this.storeLocks = reentered ?? new StoreLocks(fs, paths.lock, this);
    this.#allStoreLocks = OpenSection.#openStoreLocks(outer);
    if (!reentered) this.#allStoreLocks.push(this.storeLocks);
    while (this.#reach.depth > this.storeLocks.first.depth) {
      const owner: OpenSection = this.#reach.#nearestOpenOuter();
      owner.#unfinished++;
      this.#owners.push(owner);
      this.#reach = owner.#reach;
    }
  }

  /** What the running task's sections hold of a repository, or of another share of its store. */
  static storeLocksOf(fs: LockFileSystem, { wlock, lock }: LockPaths): StoreLocks | undefined {
    return OpenSection.#openStoreLocks(OpenSection.caller()).find(
      // By what is held too, since `hg unshare` may have given the repository another store.
      (each) =>
        each.fs === fs &&
        (each.storeLock === lock || each.paths.some((path) => path === wlock || path === lock)),
    );
  }

  /** What is held of each store that the running task has locked on a file system. */
  static allStoreLocks(fs: LockFileSystem): StoreLocks[] {
    return OpenSection.#openStoreLocks(OpenSection.caller()).filter((each) => each.fs === fs);
  }

  /** All that the running task holds on a file system, in the order taken. */
  static held<Owner>(fs: LockFileSystem): Taken<Owner>[] {
    const caller = OpenSection.caller();
    const taken = OpenSection.allStoreLocks(fs).flatMap((each) => each.taken);
    const own = taken.filter(({ section }) => section.depth <= (caller?.depth ?? -1));
    return own.sort((a, b) => a.section.depth - b.section.depth) as Taken<Owner>[];
  }

  /** The running task's innermost section. Work that outlives its section is no longer inside it. */
  static caller(): OpenSection | undefined {
    let section = current.getStore();
    while (section && !section.#isRunning) section = section.#outer;
    return section;
  }

  /** Runs work as a task that holds no lock. */
  static outside<T>(work: () => T): T {
    return OpenSection.caller() ? current.run(undefined, work) : work();
  }

  static #openStoreLocks(section: OpenSection | undefined): StoreLocks[] {
    return section ? section.#allStoreLocks.filter(({ first }) => first.#unfinished > 0) : [];
  }

  /** Only for a section that is inside an open one. */
  #nearestOpenOuter(): OpenSection {
    let outer = this.#outer as OpenSection;
    while (outer.#unfinished === 0) outer = outer.#outer as OpenSection;
    this.#outer = outer;
    return outer;
  }

  /** Whether `other` is this section, or one inside it. */
  encloses(other: OpenSection | undefined): boolean {
    let section = other;
    while (section && section.depth > this.depth) section = section.#outer;
    return section === this;
  }

  get needsTurns(): boolean {
    return this.#owners.length > 0;
  }

  async takeTurns(options: TurnOptions): Promise<void> {
    for (const owner of this.#owners) await owner.#turn.take(this, options);
    await this.join(this.storeLocks, options.signal);
  }

  /** Counts as a user of a store's locks until it ends. It must have their turn. */
  join({ innerCalls }: StoreLocks, signal: AbortSignal | undefined): Promise<unknown> | undefined {
    this.#joined.push(innerCalls);
    return innerCalls.enter(this, signal);
  }

  async run<T>(body: () => T | PromiseLike<T>): Promise<T> {
    this.#isRunning = true;
    running++;
    try {
      return await current.run(this, body);
    } finally {
      this.#isRunning = false;
      // While an `AsyncLocalStorage` is enabled, every `await` in the process costs several times
      // as much.
      if (--running === 0) current.disable();
    }
  }

  /**
   * A call that nobody awaits may still be inside this one, and then the turns last until it ends.
   */
  end(): void {
    // Not by recursion, since a chain of such calls can be of any length.
    const ending: OpenSection[] = [this];
    for (const section of ending) {
      if (--section.#unfinished > 0) continue;
      for (const innerCalls of section.#joined) innerCalls.leave(section);
      for (const owner of section.#owners.splice(0)) {
        owner.#turn.pass(section);
        ending.push(owner);
      }
    }
  }
}
