import {
  advise,
  inspect,
  type Lock,
  type LockFile,
  LockLostError,
  type LockOptions,
  type LockStatus,
  LockUnavailableError,
  MercurialLock,
} from "@hgkit/lock";
import { now, printable, throwIfAborted } from "@hgkit/system";
import { Inquiry } from "./inquiry.ts";
import { OwnProof } from "./own-proof.ts";
import { collectAnswers } from "./thread.ts";
import { warnOfNoWitness } from "./warning.ts";
import type { NoProof } from "./witness.ts";
import type { WitnessedFile } from "./witnessed-file.ts";

/** A holder's death sends no event. */
const POLL_MS = 250;

/**
 * The Mercurial lock, beside witnesses. An attempt never waits for one: it goes by what is known,
 * and asks for more. The answer wakes the wait, so a silent witness can't outlast a timeout or a
 * signal.
 */
export class WitnessedLock extends MercurialLock {
  isUndecided = false;
  readonly #options: LockOptions;
  readonly #inquiry: Inquiry;
  /** Of the latest attempt. */
  #file: WitnessedFile | undefined;
  #noProof: NoProof | undefined;
  /** When this call began. Cleared once asking etcd gives anything but a refused connection. */
  #unheardSince: number | undefined = now();

  constructor(path: string, options: LockOptions) {
    super(path, options);
    this.#options = options;
    this.#inquiry = new Inquiry(options, () => this.state.queue.wake());
  }

  override attempt(isLast: boolean): Lock | undefined {
    collectAnswers();
    const inquiry = this.#inquiry;
    const plain = this.locate();
    const proof = inquiry.settings && inquiry.prove(plain);
    const own = proof instanceof OwnProof ? proof : undefined;
    const noProof = proof instanceof OwnProof ? undefined : proof;
    const file = inquiry.view(plain, own);
    this.#file = file;
    this.#noProof = noProof?.reason === "disk" ? undefined : noProof;
    if (noProof?.reason !== "absent" && noProof?.reason !== "asking")
      this.#unheardSince = undefined;
    const isSweeping = own !== undefined && !this.#sweepOnce(file, own);
    const lock = this.#noProof || isSweeping ? undefined : this.attemptAt(file, isLast);
    if (lock && proof && !file.isBound) warnOfNoWitness(file, noProof?.why);
    if (lock) return lock;
    // Taken before `ask`, which may answer at once: that answer deserves another attempt too.
    const isNew = file.witnessVerdict()?.verdict === "unasked" || noProof?.reason === "asking";
    inquiry.ask(plain, isLast);
    this.isUndecided = isSweeping || inquiry.isUndecided || (isNew && inquiry.isPatient);
    this.#failWithoutLease(plain, isLast && !this.isUndecided);
    return undefined;
  }

  pollMs(): number {
    return POLL_MS;
  }

  override inspect(): LockStatus {
    const status = inspect(this.#inquiry.view(this.locate()), this.path);
    if (!this.#noProof || status.blocking) return status;
    const summary = printable(`${status.summary}, but hgkit ${this.#noProof.why}`);
    return { ...status, state: "unknown", blocking: true, summary, ...advise() };
  }

  isLost(): boolean {
    return (this.#file?.isBound && this.#file.own?.proof.isLost?.()) || false;
  }

  onLost(callback: () => void): () => void {
    const listeners = this.#own?.onLost.add(callback);
    return () => listeners?.delete(callback);
  }

  override assertHeld(): void {
    if (this.isLost()) throw this.#leaseLost();
    super.assertHeld();
  }

  override release(): void {
    try {
      super.release();
    } catch (error) {
      if (!(error instanceof LockLostError)) throw error;
      this.#file?.unbind();
      throw this.#own?.proof.isLost?.() ? this.#leaseLost() : error;
    }
  }

  get #own(): OwnProof | undefined {
    return this.#file?.own;
  }

  /**
   * The first time that our proof is used in a folder, removes the witness files of crashed
   * holders. False while we still wait to hear which of them are dead.
   */
  #sweepOnce(file: WitnessedFile, own: OwnProof): boolean {
    if (own.swept.has(file.folder)) return true;
    this.#inquiry.ask(file, false, own.proof.name);
    if (this.#inquiry.isUndecided && !this.#options.signal?.aborted) return false;
    file.sweep();
    own.swept.add(file.folder);
    return true;
  }

  /**
   * Throws if we have no lease, and either time is up or etcd has refused us. If the lock is busy
   * as well, it doesn't throw, so that the caller hears of the holder instead.
   */
  #failWithoutLease(lock: LockFile, isLast: boolean): void {
    const { settings } = this.#inquiry;
    const { timeoutMs, signal } = this.#options;
    if (!this.#noProof || typeof settings !== "object") return;
    // A caller who set no limit should hear of a mistyped address in less than ten minutes.
    const isMistyped =
      this.#noProof.reason === "absent" &&
      timeoutMs === undefined &&
      !signal &&
      now() - (this.#unheardSince ?? Infinity) > settings.ttlSeconds * 1000;
    if (!(isLast || isMistyped || this.#noProof.reason === "refused") || lock.stat()) return;
    throwIfAborted(signal);
    throw new LockUnavailableError(`cannot lock ${lock.path}: ${this.#noProof.why}`, lock.path);
  }

  #leaseLost(): LockLostError {
    const why = this.#own?.proof.whyLost?.();
    return new LockLostError(
      this.path,
      null,
      `its witness's lease couldn't be renewed${why ? `: ${why}` : ""}`,
    );
  }
}
