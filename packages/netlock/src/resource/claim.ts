/**
 * ResourceLocker's files, without its races.
 *
 * Everyone creates their own files first and looks for others' afterwards, so of two requests that
 * conflict at least one sees the other. A shared request that sees `Host.lock` withdraws. An
 * exclusive one that sees shared locks stays, which keeps newcomers out, until they have left.
 *
 * A request has files in all of its folders or in none, and one with files waits only for shared
 * holders, whose requests are over. So requests can't deadlock, whatever the dependency map.
 *
 * ResourceLocker itself takes a shared lock one folder at a time, and keeps what it has while it
 * waits. So an exclusive request has no files while such a lock is in only some of its folders.
 */

import { basename, sep } from "node:path";
import {
  createHandle,
  freeStatus,
  type HoldOptions,
  type Lock,
  type LockKind,
  LockLostError,
  type LockStatus,
  sharedState,
} from "@hgkit/lock";
import { quietly, runAll } from "@hgkit/system";
import type { LockType, ResourceFile, ResourceFolder } from "./folder.ts";
import { statusOf } from "./status.ts";

export interface Request {
  readonly own: ResourceFolder;
  readonly folders: readonly ResourceFolder[];
  readonly type: LockType;
  readonly sessionId: string;
  readonly retryMs: number;
  readonly options: HoldOptions;
  makeText(): string;
}

const isShared = (type: LockType) => type !== "Host";

/**
 * | State   | When                      | Its files                                        |
 * | ------- | ------------------------- | ------------------------------------------------ |
 * | outside | no `#lock`                | none                                             |
 * | placed  | `#lock`, not yet granted  | in every folder; it waits for shared holders     |
 * | granted | `#granted`                | in every folder; a release moves them to History |
 */
export class ResourceClaim implements LockKind {
  readonly path: string;
  readonly state: LockKind["state"];
  /** The folders that have our file. */
  readonly #placed = new Set<ResourceFolder>();
  #text = "";
  /** Made as soon as there are files, so that they go if the process ends during the wait. */
  #lock: Lock | undefined;
  #granted = false;
  #hasCleared = false;
  #obstacle: ResourceFile | undefined;

  constructor(readonly request: Request) {
    this.path = this.pathIn(request.own);
    const key = [request.type, ...request.folders.map(({ path }) => path)].join("\0");
    this.state = sharedState(request.own.fs, key);
  }

  pathIn(folder: ResourceFolder): string {
    return folder.pathFor(this.request.type, this.request.sessionId);
  }

  attempt(): Lock | undefined {
    const isExclusive = this.request.type === "Host";
    if (!isExclusive) this.#clearDeadSharers();
    if (!this.#lock && !this.#placeAll()) return undefined;
    if (this.#isBlockedBy((type) => (type === "Host") !== isExclusive)) {
      if (!isExclusive || this.#meetsHalfTakenLock()) this.withdraw();
      return undefined;
    }
    // The wait may have been long enough for someone to clear our files by hand.
    this.assertHeld();
    this.#granted = true;
    return this.#lock;
  }

  withdraw(): void {
    const lock = this.#lock;
    this.#lock = undefined;
    lock?.release();
  }

  inspect(): LockStatus {
    return this.#obstacle ? statusOf(this.#obstacle) : freeStatus(this.path);
  }

  get watched(): LockKind["watched"] {
    return this.request.folders.map(({ fs, path }) => ({ fs, path: path + sep }));
  }

  pollMs(attempts: number): number {
    return Math.min(2 ** (attempts + 3), this.request.retryMs);
  }

  assertHeld(): void {
    for (const folder of this.#placed) this.#assertHeldIn(folder);
  }

  /** Goes on to the other folders whatever happens in one. */
  release(): void {
    const leave = (folder: ResourceFolder) => () => {
      const path = this.pathIn(folder);
      try {
        this.#assertHeldIn(folder);
        // A request that was never granted has no place in the history.
        if (this.#granted) folder.archive(path, this.#text);
        else folder.file(path).remove();
      } finally {
        // A file that is still ours stays listed, to be tried again.
        if (folder.read(path)?.holder.text !== this.#text) this.#placed.delete(folder);
      }
    };
    runAll([...this.#placed].reverse().map(leave));
    if (this.#granted) this.state.queue.wake();
  }

  #placeAll(): boolean {
    const { folders, makeText, options } = this.request;
    const isInTheWay = (type: LockType, path: string) =>
      type === "Host" || folders.some((folder) => path === this.pathIn(folder));
    // This first look isn't needed for safety. It saves making and withdrawing our files, which
    // would disturb other waiters.
    if (this.#isBlockedBy(isInTheWay)) return false;
    if (this.request.type === "Host" && this.#meetsHalfTakenLock()) return false;
    this.#text = makeText();
    this.#lock = createHandle(this, {
      ...options,
      onRelease: () => this.#granted && options.onRelease?.(),
    });
    for (const folder of folders) {
      if (!folder.create(this.pathIn(folder), this.#text)) {
        this.withdraw();
        this.#isBlockedBy(isInTheWay);
        return false;
      }
      this.#placed.add(folder);
    }
    return true;
  }

  #meetsHalfTakenLock(): boolean {
    const { folders } = this.request;
    if (folders.length === 1) return false;
    const theirs = folders
      .flatMap((folder) => folder.list(isShared))
      .filter(({ record }) => record.holder.pid === null);
    const nameOf = ({ path }: ResourceFile) => basename(path).toLowerCase();
    const halfTaken = theirs.find(
      (file) => theirs.filter((each) => nameOf(each) === nameOf(file)).length < folders.length,
    );
    this.#obstacle = halfTaken ?? this.#obstacle;
    return halfTaken !== undefined;
  }

  /** They aren't in a shared request's way, so a failure here doesn't stop it. */
  #clearDeadSharers(): void {
    if (this.#hasCleared) return;
    this.#hasCleared = true;
    for (const folder of this.request.folders) {
      for (const file of quietly(() => folder.list(isShared)) ?? [])
        quietly(() => folder.clearIfDead(file));
    }
  }

  /** Clears dead holders on the way, and notes the first live one. */
  #isBlockedBy(conflicts: (type: LockType, path: string) => boolean): boolean {
    const files = this.request.folders.flatMap((folder) => folder.list(conflicts));
    const [live] = files.filter((file) => !file.folder.clearIfDead(file));
    this.#obstacle = live ?? this.#obstacle;
    return live !== undefined;
  }

  #assertHeldIn(folder: ResourceFolder): void {
    const path = this.pathIn(folder);
    const holder = folder.read(path)?.holder ?? null;
    if (holder?.text !== this.#text) throw new LockLostError(path, holder);
  }
}
