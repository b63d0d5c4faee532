import {
  LockUnavailableError,
  now,
  type Testimony,
  type WitnessOptions,
  type WitnessSession,
} from "@hgkit/lock";
import { takeLease } from "./lease/witness.ts";
import { DRAFT, Notes } from "./notes.ts";
import { OwnProof, ownProofs } from "./own-proof.ts";
import { randomName } from "./proof.ts";
import { type Settings, settingsOf } from "./settings.ts";
import { listen } from "./socket/witness.ts";
import { andThen, type Later } from "./thread.ts";
import { ASK_EVERY_MS, isOver, learn, verdictOn, wasJustAlive } from "./verdicts.ts";

type Lock = Parameters<WitnessSession["unbind"]>[0];
type Purpose = Parameters<WitnessSession["prepare"]>[1];

const leasesUnderWay = new Map<unknown, Later<OwnProof | LockUnavailableError>>();
let maker: string | undefined;
let notesMade = 0;

/** One call's dealings with witnesses: its own proof, and those of whoever has the lock. */
export class Session implements WitnessSession {
  readonly #settings: Settings;
  readonly #shared: string | undefined;
  /** By the lock's path: its note, and the proof that this names. */
  readonly #bound = new Map<string, { note: string; own: OwnProof }>();
  #failure: LockUnavailableError | undefined;
  /** A break goes ahead without a proof of its own, since it may be the way out of etcd's trouble. */
  #insists = false;
  #askedAt = -Infinity;

  constructor(options: WitnessOptions) {
    this.#settings = settingsOf(options);
    this.#shared = options.witnessProof;
  }

  prepare(lock: Lock, purpose: Purpose, blocks: boolean): Promise<void> | undefined {
    const notes = new Notes(lock);
    this.#insists = purpose.endsWith("attempt");
    const learnt = this.#shouldAsk(notes, lock, purpose)
      ? this.#learn(notes, blocks, purpose)
      : undefined;
    if (purpose === "break") this.#outwaitDeadLease(notes);
    const ready =
      purpose === "look" ? learnt : andThen(learnt, () => this.#readyLease(notes, blocks));
    return ready instanceof Promise ? ready : undefined;
  }

  create(lock: Lock, text: string): boolean | undefined {
    const notes = new Notes(lock);
    const own = this.proofFor(notes);
    if (!own) {
      if (typeof this.#settings !== "object" || !this.#insists) return undefined;
      // A lease that ran out just now is replaced before the next attempt.
      if (lock.stat() || !this.#failure) return false;
      throw new LockUnavailableError(
        `cannot lock ${lock.path}: ${this.#failure.message}`,
        lock.path,
      );
    }
    maker ??= randomName();
    const note = notes.pathOf(own.proof.name, `${maker}-${notesMade++}`);
    const created = notes.bind(note, text);
    own.use(created ? 1 : 0);
    own.swept.add(notes.folder);
    if (created) this.#bound.set(lock.path, { note, own });
    return created;
  }

  unbind(lock: Lock): void {
    const notes = new Notes(lock);
    const binding = this.#bound.get(lock.path);
    this.#bound.delete(lock.path);
    // One that is still in place has lost its lease, and needs the note to be broken.
    if (binding && !(binding.own.proof.isLost() && notes.isBound(binding.note)))
      notes.remove(binding.note);
    binding?.own.use(-1);
    // A guard is let go after each break, which leaves the dead holder's note behind.
    if (lock.path.endsWith(".break")) notes.sweep(isOver);
  }

  testimony(lock: Lock): Testimony | undefined {
    return Number(lock.stat()?.nlink) > 1 ? new Notes(lock).testimony(verdictOn) : undefined;
  }

  isBound(lock: Lock): boolean {
    const binding = this.#bound.get(lock.path);
    return binding !== undefined && new Notes(lock).isBound(binding.note);
  }

  isLost(): boolean {
    for (const { own } of this.#bound.values()) if (own.proof.isLost()) return true;
    return false;
  }

  onLost(callback: () => void): () => void {
    const proofs = Array.from(this.#bound.values(), ({ own }) => own);
    for (const { onLost } of proofs) onLost.add(callback);
    return () => {
      for (const { onLost } of proofs) onLost.delete(callback);
    };
  }

  /** Why there is no lease, after `prepare`. */
  get failure(): LockUnavailableError | undefined {
    return this.#failure;
  }

  /** A lease must have been prepared. A socket is made on the spot. */
  proofFor(notes: Notes): OwnProof | undefined {
    const existing = this.#ownProof(notes);
    if (this.#settings !== "local" || (existing && !existing.proof.isMissing?.())) return existing;
    // A socket that is shared stays open through an inherited descriptor.
    const proof = this.#shared
      ? { name: this.#shared, isLost: () => false, close() {} }
      : listen(notes);
    return proof && new OwnProof(notes.folder, proof);
  }

  #ownProof(notes: Notes): OwnProof | undefined {
    const own =
      this.#settings && ownProofs.get(this.#settings === "local" ? notes.folder : this.#settings);
    own?.use(0);
    return own?.proof.isLost() ? undefined : own;
  }

  #readyLease(notes: Notes, blocks: boolean): Later<void> {
    const cluster = this.#settings;
    if (typeof cluster !== "object" || this.#ownProof(notes)) return;
    const taking =
      (!blocks && leasesUnderWay.get(cluster)) || takeLease(cluster, this.#shared, blocks);
    leasesUnderWay.set(cluster, taking);
    return andThen(taking, (outcome) => {
      leasesUnderWay.delete(cluster);
      this.#failure = outcome instanceof LockUnavailableError ? outcome : undefined;
    });
  }

  #shouldAsk(notes: Notes, lock: Lock, purpose: Purpose): boolean {
    if (!this.#insists) return true;
    // A new proof's first visit clears up after those that crashed.
    if (this.#askedAt < 0 && !this.#ownProof(notes)?.swept.has(notes.folder)) return true;
    if (!lock.stat()) return false;
    return purpose === "last attempt" || now() - this.#askedAt >= ASK_EVERY_MS;
  }

  /** All of the folder's proofs together, so that the waits for a lock's and its guard's overlap. */
  #learn(notes: Notes, blocks: boolean, purpose: Purpose): Later<void> {
    this.#askedAt = now();
    const cluster = typeof this.#settings === "object" ? this.#settings : undefined;
    const proofs = new Set(notes.list().map(({ proof }) => proof));
    proofs.delete(DRAFT);
    const asked = Array.from(proofs, (proof) =>
      purpose === "attempt" && wasJustAlive(proof)
        ? undefined
        : learn(proof, notes, cluster, blocks),
    );
    const all = asked.some((each) => each instanceof Promise) ? Promise.all(asked) : asked;
    return andThen<unknown, void>(all, () =>
      purpose === "look" ? undefined : notes.sweep(isOver),
    );
  }

  #outwaitDeadLease(notes: Notes): void {
    const waitMs = Math.max(0, ...notes.list().map(({ proof }) => verdictOn(proof).waitMs));
    if (waitMs === 0) return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs + 1);
    void this.#learn(notes, true, "break");
  }
}
