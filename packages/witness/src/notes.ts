/**
 * A note is a symlink with the lock's text, whose name says where its holder's proof is. The lock
 * is a hard link to it. The shared inode ties the proof to that very lock: a later lock with the
 * same text, as a restarted container makes, has another inode and so no proof.
 */

import { uptime } from "node:os";
import { dirname, join } from "node:path";
import { type LockFile, type LockFileSystem, unavailable, type WitnessVerdict } from "@hgkit/lock";
import { errorCode, ignore, meansNoHardLinks, quietly, succeeds } from "@hgkit/system";

/** A witness file's name is this prefix, the proof's name, a dot, and an ending of its own. */
const PREFIX = "hgkit-witness.";
export const SOCKET = "sock";
/** In place of a proof, for a file that isn't ready to be one. */
export const DRAFT = "draft";

/**
 * A running process links its note to the lock within microseconds, so an older one is abandoned.
 */
const ABANDONED_AFTER_MS = 60_000;
const MAX_TRIES = 3;

/** An injected file system may give only the fields of its type. */
type Stats = NonNullable<ReturnType<LockFileSystem["lstatSync"]>> &
  Partial<Record<"mtimeNs" | "ctimeMs", number | bigint>>;

type Lock = Pick<LockFile, "fs" | "path" | "disk" | "forgetCachedName">;

/**
 * The witness files beside a lock. What can't be read proves nothing; what can't be removed does no
 * harm.
 */
export class Notes {
  readonly folder: string;
  readonly #fs: LockFileSystem;

  constructor(readonly lock: Lock) {
    this.folder = dirname(lock.path);
    this.#fs = lock.fs;
  }

  pathOf(proof: string, ending: string): string {
    return join(this.folder, `${PREFIX}${proof}.${ending}`);
  }

  #list(): { path: string; proof: string; isSocket: boolean }[] {
    const names = quietly(() => this.#fs.readdirSync?.(this.folder).map(String)) ?? [];
    return names.flatMap((name) => {
      const [prefix, proof, ending] = name.split(".");
      if (`${prefix}.` !== PREFIX || !proof) return [];
      return [{ path: join(this.folder, name), proof, isSocket: ending === SOCKET }];
    });
  }

  /** Each proof that has a file here. A socket's name may be only the start of its proof's. */
  proofs(): string[] {
    const names = [...new Set(this.#list().map(({ proof }) => proof))];
    return names.filter(
      (name) => name !== DRAFT && !names.some((other) => other.startsWith(`${name}-`)),
    );
  }

  /** The note of that proof's, if the lock is bound to one. */
  boundTo(proof: string): string | undefined {
    return this.#list().find((file) => file.proof === proof && this.isBound(file.path))?.path;
  }

  /** The proof that the lock is bound to, if any. */
  boundProof(): string | undefined {
    return this.#list().find(({ proof, path }) => proof !== DRAFT && this.isBound(path))?.proof;
  }

  /** When the oldest of a proof's notes was made. */
  firstMadeAtMs(proof: string): number | undefined {
    const notes = this.#list().filter((file) => file.proof === proof && !file.isSocket);
    const times = notes.flatMap(({ path }) => this.#stat(path)?.mtimeMs ?? []).map(Number);
    return times.length > 0 ? Math.min(...times) : undefined;
  }

  /**
   * Makes a door: a symlink to the folder, through which `WitnessedFile` removes a lock. Undefined
   * if the disk is full.
   */
  openDoor(path: string): string | undefined {
    return succeeds(() => this.#fs.symlinkSync(".", path)) ? path : undefined;
  }

  /**
   * Creates the lock as a hard link to a new note. False if the lock exists, and undefined where
   * the disk can't make such a link.
   */
  bind(note: string, text: string): boolean | undefined {
    if (!this.#fs.linkSync || !this.#fs.readdirSync) return undefined;
    for (let tries = 1; ; tries++) {
      if (!succeeds(() => this.#fs.symlinkSync(text, note))) return undefined;
      try {
        this.lock.forgetCachedName();
        this.#fs.linkSync(note, this.lock.path);
        return true;
      } catch (error) {
        // NFS can report failure for a link that it made.
        if (this.isBound(note)) return true;
        this.remove(note);
        const code = errorCode(error) ?? "";
        if (code === "EEXIST") return false;
        // ENOENT has two causes: some systems follow the dangling symlink when they link it, or we
        // were paused and another process's `sweep` removed the note.
        if (meansNoHardLinks(error) || (code === "ENOENT" && tries === MAX_TRIES))
          return ignore(error);
        if (code !== "ENOENT") throw unavailable("create the lock", this.lock.path, error);
      }
    }
  }

  /** What is known of the proof that the lock is bound to. */
  witnessVerdict(verdictOn: (proof: string) => WitnessVerdict): WitnessVerdict | undefined {
    for (const { path, proof, isSocket } of this.#list()) {
      if (isSocket || proof === DRAFT) continue;
      // Get the verdict before checking the link. A holder that was already dead can't have
      // released the lock after that check.
      const witnessVerdict = verdictOn(proof);
      if (this.isBound(path)) return witnessVerdict;
    }
    return undefined;
  }

  /**
   * Removes what no lock needs any more. A socket stays while it may prove a lock's holder dead.
   */
  sweep(isOver: (proof: string) => boolean): void {
    const files = this.#list();
    const needed: string[] = [];
    for (const { path, proof } of files.filter(({ isSocket }) => !isSocket)) {
      const stats = this.#stat(path);
      const isAbandoned = () => Date.now() - Number(stats?.ctimeMs) > ABANDONED_AFTER_MS;
      const isUnbound = proof === DRAFT || Number(stats?.nlink) === 1;
      if (isUnbound && (isOver(proof) || isAbandoned())) this.remove(path);
      else if (stats) needed.push(proof);
    }
    for (const { path, proof: socket } of files.filter(({ isSocket }) => isSocket)) {
      const isIts = (proof: string) => proof.startsWith(socket);
      const hasEnded = files.some(({ proof }) => isIts(proof) && isOver(proof));
      if (!needed.some(isIts) && (hasEnded || this.#isFromEarlierBoot(path))) this.remove(path);
    }
  }

  /** Says whether it was there to remove. */
  remove(path: string): boolean {
    return succeeds(() => this.#fs.unlinkSync(path));
  }

  /**
   * Whether the lock is a hard link to this note. We stat the lock first: if the note is still
   * there afterwards, its inode can't have been reused in between.
   */
  isBound(note: string): boolean {
    const lock = this.#stat(this.lock.path);
    const noted = lock && this.#stat(note);
    return (
      noted !== undefined &&
      noted.ino === lock?.ino &&
      (noted.mtimeNs ?? noted.mtimeMs) === (lock.mtimeNs ?? lock.mtimeMs) &&
      noted.nlink > 1
    );
  }

  #isFromEarlierBoot(path: string): boolean {
    const bootedAtMs = Date.now() - uptime() * 1000;
    return (
      !this.lock.disk.isRemote &&
      Number(this.#stat(path)?.ctimeMs) < bootedAtMs - ABANDONED_AFTER_MS
    );
  }

  #stat(path: string): Stats | undefined {
    if (!this.lock.disk.revalidate(this.#fs, path)) return undefined;
    const options = { bigint: true, throwIfNoEntry: false } as const;
    return quietly(() => this.#fs.lstatSync(path, options));
  }
}
