/**
 * Gives our own proof of life to a lock that another process, such as real hg, has made. It does so
 * with a note: a hard link to the lock, whose name says where the proof is.
 */

import fs from "node:fs";
import {
  breakGuarded,
  LockFile,
  LockUnavailableError,
  thisProcess,
  type WitnessOptions,
} from "@hgkit/lock";
import {
  ignore,
  lineageOf,
  meansNoHardLinks,
  openFilesOf,
  processFacts,
  quietly,
  throwIfAborted,
  trail,
  watchFolder,
} from "@hgkit/system";
import { Inquiry } from "./inquiry.ts";
import { DRAFT, Notes } from "./notes.ts";
import { OwnProof, randomName } from "./own-proof.ts";
import { warnOfNoWitness } from "./warning.ts";

/** For a disk that sends no events, and for a holder's death. */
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
    // The lock may go as we look.
    const look = () => quietly(() => this.#look());
    const timer = setInterval(look, POLL_MS).unref();
    const watcher = watchFolder(fs, this.#notes.folder, look);
    this.#stopWatching = () => {
      clearInterval(timer);
      watcher?.close();
    };
  }

  /** Undefined, with a warning, where the lock can have no witness. */
  static async of(
    path: string,
    options: WitnessOptions,
    signal: AbortSignal,
  ): Promise<Adopter | undefined> {
    const lock = LockFile.at(path);
    const own = await new Inquiry(options).proveSoon(lock, signal);
    if (own instanceof OwnProof) return new Adopter(lock, own, options);
    throwIfAborted(signal);
    if (own.reason !== "disk") throw new LockUnavailableError(own.why, path);
    warnOfNoWitness(lock, own.why);
    return undefined;
  }

  close(): void {
    this.#stopWatching();
    quietly(() => this.#breakIfDead());
    // The holder keeps an inherited socket open, but a lease ends with us, so unbind it.
    if (this.own.proof.fd === undefined) disown(this.own.proof.name, this.lock.path);
    if (this.#note && this.#notes.isBound(this.#note)) return;
    if (this.#note) this.#notes.remove(this.#note);
    this.own.use(-1);
  }

  #look(): void {
    quietly(() => this.#breakIfDead());
    if (this.#note && Number(LockFile.at(this.#note).stat()?.nlink) > 1) return;
    if (this.#note) this.#notes.remove(this.#note);
    this.#note = undefined;
    if (Number(this.lock.stat()?.nlink) === 1 && this.#isCovered(this.lock)) this.#adopt();
  }

  /**
   * If hg is killed, our proof lives on, and other containers or machines would think that hg does
   * too. So we break its lock ourselves.
   */
  #breakIfDead(): void {
    const holder = this.lock.read();
    if (!holder || !thisProcess().isLocal(holder)) return;
    const hasEnded = () =>
      thisProcess().isDead(holder) || processFacts(holder.pid)?.zombie === true;
    if (!hasEnded()) return;
    trail("verdict", this.lock.path, `stale: process ${holder.pid} has ended on this machine`);
    const lock = new Inquiry(this.options).view(this.lock, this.own);
    breakGuarded(lock, () => lock.read()?.text === holder.text && hasEnded());
  }

  /**
   * The lock may change hands at any moment. So we link it under a draft name, check the holder of
   * that link, and only then rename it to name our proof.
   */
  #adopt(): void {
    const [draft, note] = [DRAFT, this.own.proof.name].map((proof) =>
      this.#notes.pathOf(proof, randomName()),
    ) as [string, string];
    try {
      fs.linkSync(this.lock.path, draft);
      if (!this.#isCovered(LockFile.at(draft))) return;
      fs.renameSync(draft, note);
      this.#note = note;
    } catch (error) {
      if (meansNoHardLinks(error)) warnOfNoWitness(this.lock);
      else ignore(error);
    } finally {
      this.#notes.remove(draft);
    }
  }

  /** The proof must not be able to end while the holder lives. */
  #isCovered(lock: LockFile): boolean {
    const holder = lock.read();
    if (!holder || !thisProcess().isLocal(holder) || this.own.proof.isLost?.()) return false;
    const { fd } = this.own.proof;
    if (fd === undefined) return lineageOf(holder.pid).slice(1).includes(process.pid);
    return openFilesOf(holder.pid).includes(fs.readlinkSync(`/proc/self/fd/${fd}`));
  }
}

/**
 * The PID of the live local process whose lock is bound to that proof. The watchdog ends that
 * process before the lease ends. It needs the PID, since the process may have lost its parent and
 * its environment since its lock was adopted.
 */
export function holderUnder(proof: string, path: string): number | undefined {
  const lock = LockFile.at(path);
  const holder = quietly(() => lock.read());
  const isBound = new Notes(lock).boundTo(proof) !== undefined;
  return holder && isBound && thisProcess().isLocal(holder) && !thisProcess().isDead(holder)
    ? holder.pid
    : undefined;
}

/** Takes the proof from a holder that is left to run on without it. */
export function disown(proof: string, path: string): void {
  const notes = new Notes(LockFile.at(path));
  const note = notes.boundTo(proof);
  if (note && holderUnder(proof, path)) notes.remove(note);
}
