import nodeFs from "node:fs";
import { type WaitOptions, waitUntilFree } from "../../lock/src/index.ts";
import type { RepositoryFileSystem } from "./file-system.ts";
import { findLayout, type Layout } from "./layout.ts";
import { type RepositoryLockOptions, type RepositoryLockStatus, RepositoryLocks } from "./locks.ts";
import type { Section } from "./task-locks.ts";

/** Options of `Repository.open`. */
export interface RepositoryOptions {
  /** The file system to use instead of `node:fs`. */
  fs?: RepositoryFileSystem;
}

/** A Mercurial repository on disk. It keeps nothing open, so there is nothing to close. */
export class Repository {
  /** The working directory's top folder. */
  readonly root: string;
  /** The folder that holds the history, which for a share is in another repository. */
  readonly storePath: string;
  readonly #fs: RepositoryFileSystem;
  readonly #locks: RepositoryLocks;

  private constructor(fs: RepositoryFileSystem, layout: Layout) {
    this.root = layout.root;
    this.storePath = layout.storePath;
    this.#fs = fs;
    this.#locks = new RepositoryLocks(fs, layout);
  }

  /** Finds the repository that contains `path`, searching upward as hg does. */
  static open(path = ".", options: RepositoryOptions = {}): Repository {
    const fs = options.fs ?? nodeFs;
    return new Repository(fs, findLayout(fs, path));
  }

  /**
   * Runs `section` holding wlock and the store lock, whose handle it is given.
   * Lock calls made from inside the section re-enter; those of other tasks wait.
   */
  async withLocks<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#locks.withBoth(section, options);
  }

  /** Like `withLocks`, for wlock alone: the working directory, dirstate and bookmarks. */
  async withWlock<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#locks.withOne("wlock", section, options);
  }

  /** Like `withLocks`, for the store lock alone. Taking wlock inside it is a `LockOrderError`. */
  async withStoreLock<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#locks.withOne("lock", section, options);
  }

  /** Says who has each lock, and whether `hg recover` is needed. Changes nothing. */
  inspectLocks(): RepositoryLockStatus {
    return this.#locks.inspect();
  }

  /** Waits until neither lock would hold up a writer, without taking them. */
  async waitUntilFree(options: WaitOptions = {}): Promise<void> {
    await waitUntilFree(Object.values(this.#locks.paths), { ...options, fs: this.#fs });
  }
}
