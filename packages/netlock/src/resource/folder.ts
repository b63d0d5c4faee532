import { randomUUID } from "node:crypto";
import { basename, join } from "node:path";
import { breakGuarded, hasDeadHolder, LockFile, thisProcess, unavailable } from "@hgkit/lock";
import { describeError, errorCode, runAll } from "@hgkit/system";
import type { NetlockFileSystem } from "../file-system.ts";
import { readLockFile } from "../text-file.ts";
import { parseRecord, type ResourceRecord, withUnlockedAt } from "./record.ts";

export type LockType = "Host" | "Generic" | "File";

export interface ResourceFile {
  readonly folder: ResourceFolder;
  readonly path: string;
  readonly type: LockType;
  /** From the file's name, which for `Host.lock` has none. */
  readonly sessionId: string | null;
  readonly record: ResourceRecord;
}

const LOCK_NAME = /^(?:host|(generic|file)-(.*))\.lock$/is;
const KEPT_FROM_READERS = new Set(["EBUSY", "EPERM", "EACCES", "EAGAIN", "ETXTBSY", "ESTALE"]);

/** One resource's lock folder. */
export class ResourceFolder {
  constructor(
    readonly fs: NetlockFileSystem,
    readonly resource: string,
    readonly path: string,
  ) {}

  pathFor(type: LockType, sessionId: string): string {
    return join(this.path, type === "Host" ? "Host.lock" : `${type}-${sessionId}.lock`);
  }

  /** The lock files that are there, of those wanted. */
  list(isWanted: (type: LockType, path: string) => boolean = () => true): ResourceFile[] {
    return this.#names().flatMap((name) => {
      const [match, shared, sessionId = null] = LOCK_NAME.exec(name) ?? [];
      const type = shared === undefined ? "Host" : /^f/i.test(shared) ? "File" : "Generic";
      const path = join(this.path, name);
      const record = match && isWanted(type, path) ? this.#readOthers(path) : null;
      return record ? [{ folder: this, path, type, sessionId, record }] : [];
    });
  }

  file(path: string): LockFile {
    return LockFile.at(path, this.fs);
  }

  /** The paths of absent locks that have a `.break`. */
  guardedOnly(): string[] {
    const names = this.#names();
    return names
      .filter((name) => name.endsWith(".lock.break"))
      .map((name) => basename(name, ".break"))
      .filter((name) => !names.includes(name))
      .map((name) => join(this.path, name));
  }

  read(path: string): ResourceRecord | null {
    const bytes = readLockFile(this.file(path));
    return bytes && parseRecord(bytes);
  }

  /** False if the file exists. */
  create(path: string, text: string): boolean {
    this.#make(this.path);
    return this.file(path).publish(text);
  }

  /** Archives the lock if its holder is a dead process here, and says whether it is gone. */
  clearIfDead({ path, record: { holder } }: ResourceFile): boolean {
    const isStale = () => hasDeadHolder(path, holder, thisProcess());
    const isSameLock = () => this.read(path)?.holder.text === holder.text && isStale();
    const archive = () => this.archive(path, holder.text);
    return isStale() && breakGuarded(this.file(path), isSameLock, archive) === "broken";
  }

  /**
   * Moves a lock to `History` with its `UnlockedAt`. It goes even if the history can't be written.
   */
  archive(path: string, text: string): void {
    const history = join(this.path, "History");
    const entry = join(history, basename(path));
    const record = () => {
      try {
        this.#make(history);
        const finished = withUnlockedAt(text);
        const keptItsName = !/^host/i.test(basename(path)) && this.file(entry).createFile(finished);
        if (!keptItsName) this.file(`${entry}-${randomUUID()}`).createFile(finished);
      } catch (error) {
        throw unavailable("record the unlocking in", history, (error as Error).cause);
      }
    };
    runAll([record, () => this.file(path).remove()]);
  }

  /** ResourceLocker's lock counts by being there, also while its writer keeps readers out. */
  #readOthers(path: string): ResourceRecord | null {
    try {
      return this.read(path);
    } catch (error) {
      const { cause } = error as Error;
      if (!KEPT_FROM_READERS.has(errorCode(cause) ?? "")) throw error;
      return { ...parseRecord(Buffer.from("{}")), unreadable: describeError(cause) };
    }
  }

  #names(): string[] {
    try {
      return this.fs.readdirSync(this.path).map(String).sort();
    } catch (error) {
      // A host that can't be reached also gives ENOENT.
      if (errorCode(error) === "ENOENT" && !this.path.startsWith("\\\\")) return [];
      throw unavailable("read the lock folder", this.path, error);
    }
  }

  #make(folder: string): void {
    try {
      if (!this.fs.lstatSync(folder, { throwIfNoEntry: false }))
        this.fs.mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw unavailable("create the folder", folder, error);
    }
  }
}
