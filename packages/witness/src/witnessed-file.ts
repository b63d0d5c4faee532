import { basename, join } from "node:path";
import { breakGuarded, isOurs, LockFile, type WitnessVerdict } from "@hgkit/lock";
import { Notes } from "./notes.ts";
import type { OwnProof } from "./own-proof.ts";
import type { Finding } from "./witness.ts";

/** A lock on disk that is judged by its proof, and that is bound to ours when we create it. */
export class WitnessedFile extends LockFile {
  readonly #notes = new Notes(this);
  /** While the lock is ours: the symlink that it is a hard link to, whose name gives our proof. */
  #note: string | undefined;

  constructor(
    lock: LockFile,
    readonly findingOn: (proof: string) => Finding,
    readonly own: OwnProof | undefined,
  ) {
    super(lock.fs, lock, lock.self);
  }

  get folder(): string {
    return this.#notes.folder;
  }

  get isBound(): boolean {
    return this.#note !== undefined;
  }

  override get guard(): LockFile {
    return new WitnessedFile(super.guard, this.findingOn, this.own);
  }

  override witnessVerdict(): WitnessVerdict | undefined {
    return super.witnessVerdict() && this.#notes.witnessVerdict(this.findingOn);
  }

  override createSymlink(text: string): boolean | undefined {
    if (!this.own) return super.createSymlink(text);
    // Our lease is lost, so fail this attempt. The next one gets a new lease.
    if (this.own.proof.isLost?.()) return false;
    const note = this.own.newFileIn(this.#notes);
    const created = this.#notes.bind(note, text);
    if (created) this.#note = note;
    if (created) this.own.use(1);
    return created ?? super.createSymlink(text);
  }

  override removeIf(isDue: () => boolean): boolean {
    const note = this.#note;
    const removed = this.#removeWhileProved(isDue);
    // With our lease gone, someone may be breaking our lock right now. So remove it under `.break`.
    if (note && !removed) {
      const plain = new LockFile(this.fs, this, this.self);
      const isStillOurs = () => isOurs(plain) && this.#notes.isBound(note);
      if (isStillOurs()) breakGuarded(plain, isStillOurs);
    }
    if (note) this.unbind();
    else this.sweep();
    return removed;
  }

  /**
   * Call once the lock is no longer ours. If our lease is lost and the lock is still in place, the
   * note stays, since others need it to break the lock.
   */
  unbind(): void {
    if (this.#note === undefined) return;
    if (!(this.own?.proof.isLost?.() && this.#notes.isBound(this.#note)))
      this.#notes.remove(this.#note);
    this.#note = undefined;
    this.own?.use(-1);
  }

  sweep(): void {
    this.#notes.sweep((proof) => this.findingOn(proof).isOver === true);
  }

  /**
   * We can be frozen between the last look and the removal, and wake with our lease gone and the
   * lock another's. So the removal's path leads through a door: a link to the folder, in our
   * proof's name. A breaker sweeps the dead holder's doors away first, and a late removal then
   * finds nothing.
   */
  #removeWhileProved(isDue: () => boolean): boolean {
    const { own } = this;
    const door = own?.proof.isLost && this.#notes.openDoor(own.newFileIn(this.#notes));
    let removed = false;
    try {
      if (!isDue() || own?.proof.isLost?.()) return false;
      if (!this.#note) this.sweep();
      const path = door ? join(door, basename(this.path)) : this.path;
      new LockFile(this.fs, { path, disk: this.disk }).remove();
      removed = true;
    } finally {
      if (door && !this.#notes.remove(door)) removed = false;
    }
    return removed;
  }
}
