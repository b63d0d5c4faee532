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
import { type Lock, type LockFileSystem, runAll } from "@hgkit/lock";
import type { LockPaths } from "../disk/layout.ts";
import { Turn, type TurnOptions } from "./turn.ts";

const current = new AsyncLocalStorage<OpenSection>();
let running = 0;

/** A lock that has been taken: by whom, and how deep the section was. */
interface Taken<Owner = unknown> {
  readonly path: string;
  readonly owner: Owner;
  readonly depth: number;
}

/** What a section, and all the calls inside it, hold of one store and its shares. */
export class Holdings {
  readonly #locks = new Map<string, Taken & { handles: Set<Lock> }>();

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
    const [handle] = held && held.depth <= depth ? held.handles : [];
    const another = handle?.reenter();
    if (another) held?.handles.add(another);
    return another;
  }

  add(lock: Lock, owner: unknown, depth: number): Lock {
    this.#locks.set(lock.path, { path: lock.path, owner, depth, handles: new Set([lock]) });
    return lock;
  }

  release(lock: Lock): void {
    const handles = this.#locks.get(lock.path)?.handles;
    if (handles?.delete(lock) && handles.size === 0) this.#locks.delete(lock.path);
    lock.release();
  }
}

/** One call, from the moment that it is made until it, and all that need its turn, have ended. */
export class OpenSection {
  readonly holdings: Holdings;
  readonly depth: number;
  #outer = OpenSection.#caller();
  /** The holdings of each store that this section, or one around it, has locked. */
  readonly #allHoldings: Holdings[];
  readonly #turn = new Turn();
  /** The sections whose turn it needs, innermost first. */
  readonly #owners: OpenSection[] = [];
  /** The outermost section whose turn this one has, itself or through those around it. */
  readonly #reach: OpenSection = this;
  #unfinished = 1;
  #isRunning = false;

  constructor(fs: LockFileSystem, paths: LockPaths) {
    const outer = this.#outer;
    const reentered = OpenSection.holdingsOf(fs, paths);
    this.depth = outer ? outer.depth + 1 : 0;
    this.holdings = reentered ?? new Holdings(fs, paths.lock, this);
    this.#allHoldings = OpenSection.#openHoldings(outer);
    if (!reentered) this.#allHoldings.push(this.holdings);
    while (this.#reach.depth > this.holdings.first.depth) {
      const owner: OpenSection = this.#reach.#nearestOpenOuter();
      owner.#unfinished++;
      this.#owners.push(owner);
      this.#reach = owner.#reach;
    }
  }

  /** What the running task's sections hold of a repository, or of another share of its store. */
  static holdingsOf(fs: LockFileSystem, { wlock, lock }: LockPaths): Holdings | undefined {
    return OpenSection.#openHoldings(OpenSection.#caller()).find(
      // By what is held too, since `hg unshare` may have given the repository another store.
      (each) =>
        each.fs === fs &&
        (each.storeLock === lock || each.paths.some((path) => path === wlock || path === lock)),
    );
  }

  /** All that the running task holds on a file system, in the order taken. */
  static held<Owner>(fs: LockFileSystem): Taken<Owner>[] {
    const caller = OpenSection.#caller();
    const taken = OpenSection.#openHoldings(caller).flatMap((each) =>
      each.fs === fs ? each.taken : [],
    );
    const own = taken.filter(({ depth }) => depth <= (caller?.depth ?? -1));
    return own.sort((a, b) => a.depth - b.depth) as Taken<Owner>[];
  }

  /** Keeps those of the running task's locks held, until the function that it gives is called. */
  static keep(fs: LockFileSystem, paths: readonly string[]): () => void {
    const releases: (() => void)[] = [];
    const release = () => void runAll(releases.toReversed());
    try {
      for (const holdings of OpenSection.#openHoldings(OpenSection.#caller()).filter(
        (each) => each.fs === fs,
      )) {
        for (const path of holdings.paths.filter((each) => paths.includes(each))) {
          const lock = holdings.reenter(path, Infinity) as Lock;
          releases.push(() => holdings.release(lock));
        }
      }
    } catch (error) {
      runAll([release], [error]);
    }
    return release;
  }

  /** Work that outlives its section is no longer inside it. */
  static #caller(): OpenSection | undefined {
    let section = current.getStore();
    while (section && !section.#isRunning) section = section.#outer;
    return section;
  }

  static #openHoldings(section: OpenSection | undefined): Holdings[] {
    return section ? section.#allHoldings.filter(({ first }) => first.#unfinished > 0) : [];
  }

  /** Only for a section that is inside an open one. */
  #nearestOpenOuter(): OpenSection {
    let outer = this.#outer as OpenSection;
    while (outer.#unfinished === 0) outer = outer.#outer as OpenSection;
    this.#outer = outer;
    return outer;
  }

  get needsTurns(): boolean {
    return this.#owners.length > 0;
  }

  async takeTurns(options: TurnOptions): Promise<void> {
    for (const owner of this.#owners) await owner.#turn.take(this, options);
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
      for (const owner of section.#owners.splice(0)) {
        owner.#turn.pass(section);
        ending.push(owner);
      }
    }
  }
}
