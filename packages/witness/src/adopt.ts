/** Binds a lock that another process has made, as real hg does, to our own proof. */
import fs from "node:fs";
import { LockFile, processFacts, testLock, thisProcess, type WitnessOptions } from "@hgkit/lock";
import { DRAFT, Notes } from "./notes.ts";
import type { OwnProof } from "./own-proof.ts";
import { randomName } from "./proof.ts";
import { Session } from "./session.ts";

/** For a disk that sends no events. */
const POLL_MS = 100;

export class Adopter {
  readonly #notes: Notes;
  readonly #stopWatching: () => void;
  #note: string | undefined;

  private constructor(
    readonly lock: LockFile,
    readonly own: OwnProof,
    readonly options: WitnessOptions,
  ) {
    this.#notes = new Notes(lock);
    own.use(1);
    const look = () => this.#look();
    const timer = setInterval(look, POLL_MS).unref();
    const watcher = fs.watch(this.#notes.folder, { persistent: false }, look).on("error", () => {});
    this.#stopWatching = () => {
      clearInterval(timer);
      watcher.close();
    };
  }

  /** Undefined where the lock can have no witness. */
  static async of(path: string, options: WitnessOptions): Promise<Adopter | undefined> {
    const [lock, session] = [LockFile.at(path), new Session(options)];
    await session.prepare(lock, "attempt", false);
    if (session.failure) throw session.failure;
    const own = session.proofFor(new Notes(lock));
    return own && new Adopter(lock, own, options);
  }

  close(): void {
    this.#stopWatching();
    // A command that was killed has left its lock.
    const holder = this.#note && testLock(this.lock.path, this.options);
    // A socket lasts as long as the holder, but the lease ends with us.
    const outlivesProof =
      holder && this.own.proof.fd === undefined && !processFacts(Number(holder.pid))?.zombie;
    if (this.#note && !outlivesProof && this.#notes.isBound(this.#note)) return;
    if (this.#note) this.#notes.remove(this.#note);
    this.own.use(-1);
  }

  #look(): void {
    try {
      if (this.#note && Number(LockFile.at(this.#note).stat()?.nlink) > 1) return;
      if (this.#note) this.#notes.remove(this.#note);
      this.#note = undefined;
      if (Number(this.lock.stat()?.nlink) === 1 && this.#isCovered(this.lock)) this.#adopt();
    } catch {
      // The lock went as we looked.
    }
  }

  /** The lock may change hands at any moment, so the link names our proof only once it is checked. */
  #adopt(): void {
    const [draft, note] = [DRAFT, this.own.proof.name].map((proof) =>
      this.#notes.pathOf(proof, randomName()),
    ) as [string, string];
    try {
      fs.linkSync(this.lock.path, draft);
      if (!this.#isCovered(LockFile.at(draft))) return;
      fs.renameSync(draft, note);
      this.#note = note;
    } finally {
      this.#notes.remove(draft);
    }
  }

  /** The proof must not be able to end while the holder lives. */
  #isCovered(lock: LockFile): boolean {
    const holder = lock.read();
    if (!holder || !thisProcess().isLocal(holder)) return false;
    const { fd } = this.own.proof;
    return fd === undefined ? isDescendant(holder.pid) : hasOpen(holder.pid, fd);
  }
}

/** Those are ended by the watchdog, should this process die or its lease be lost. */
function isDescendant(pid: number): boolean {
  const parent = processFacts(pid)?.parent ?? 0;
  return parent === process.pid || (parent > 1 && isDescendant(parent));
}

function hasOpen(pid: number, fd: number): boolean {
  const socket = processFacts(pid) && fs.readlinkSync(`/proc/self/fd/${fd}`);
  return fs.readdirSync(`/proc/${pid}/fd`).some((each) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/fd/${each}`) === socket;
    } catch {
      return false;
    }
  });
}
