import { randomBytes } from "node:crypto";
import type { LockFile } from "@hgkit/lock";
import { after, atProcessEnd } from "@hgkit/system";
import { Notes } from "./notes.ts";

/** Our own proof of life, which all of this thread's locks share. */
export interface Proof {
  /** Goes into the file name of each note, the symlink beside a lock. It has no dot or secret. */
  readonly name: string;
  /** A descriptor that keeps it alive in any process that inherits it. */
  readonly fd?: number;
  /** For a proof that can end while we live: whether it may have. */
  isLost?(): boolean;
  /** The witness's own words for that. They may be empty. */
  whyLost?(): string;
  /** Whether `isLost` would have to block for its answer. */
  isInDoubt?(): boolean;
  /** Whether others could no longer find it, as when its folder has been made anew. */
  isMissing?(): boolean;
  /** How a socket's name must start, so that an hg that borrows our lock can open its own. */
  readonly socketPrefix?: string;
  readonly lease?: {
    readonly ttlSeconds: number;
    /** Keeps in a file how long the lease is sure to last, for a borrower, until it is stopped. */
    publishIn(folder: string): { file: string; stop(): void };
  };
  /** Ends it. No lock is bound to it any more. */
  close(): void;
}

export function randomName(): string {
  return randomBytes(8).toString("hex");
}

/** Making a proof takes far longer than taking a lock, so we keep it a while for the next lock. */
const LINGER_MS = 2000;

/** By what they are for: a folder, or a cluster. */
const ownProofs = new Map<unknown, OwnProof>();
/** Every proof that is still open, even one that `ownProofs` no longer gives to new locks. */
const openProofs = new Map<string, Proof>();

/** The proof of ours that a lock is bound to. */
export function ownProofOf(lock: LockFile): Proof | undefined {
  return openProofs.get(new Notes(lock).boundProof() ?? "");
}

/**
 * Keeps a proof for as long as any lock is bound to it, and a little longer.
 *
 * | State     | When                                    | At the next tick of its timer |
 * | --------- | --------------------------------------- | ----------------------------- |
 * | in use    | `#users` is above 0                     | stays                         |
 * | lingering | no users, but `#wasUsed` since the last | turns idle                    |
 * | idle      | neither                                 | is closed                     |
 * | closed    | `#isClosed`                             | has no timer                  |
 */
export class OwnProof {
  readonly onLost = new Set<() => void>();
  /** The folders that have been swept since it was made. */
  readonly swept = new Set<string>();
  readonly #maker = randomName();
  #filesMade = 0;
  #users = 0;
  #wasUsed = true;
  #isClosed = false;
  /** Its task comes before those of the locks that use it, and so runs after them. */
  readonly #cancelAtExit: () => void;

  constructor(
    readonly key: unknown,
    readonly proof: Proof,
  ) {
    ownProofs.set(key, this);
    openProofs.set(proof.name, proof);
    this.#cancelAtExit = atProcessEnd({ wantsSignals: false, run: () => this.#close() });
    this.#linger();
  }

  /** The one for a folder or a cluster, unless it is known to be no good. Never blocks. */
  static find(key: unknown): OwnProof | undefined {
    const own = ownProofs.get(key);
    const isLost = !own?.proof.isInDoubt?.() && own?.proof.isLost?.();
    if (!own || isLost || own.proof.isMissing?.()) return undefined;
    own.#wasUsed = true;
    return own;
  }

  /** A new path that no other thread or process uses, for a note or for `Notes.openDoor`. */
  newFileIn(notes: Notes): string {
    return notes.pathOf(this.proof.name, `${this.#maker}-${this.#filesMade++}`);
  }

  use(change: 1 | -1): void {
    this.#users += change;
    this.#wasUsed = true;
  }

  #linger(): void {
    if (this.#users === 0 && !this.#wasUsed) this.#close();
    else after(LINGER_MS / 2, () => this.#linger());
    this.#wasUsed = false;
  }

  #close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#cancelAtExit();
    const { key, proof } = this;
    if (openProofs.get(proof.name) === proof) openProofs.delete(proof.name);
    if (ownProofs.get(key) === this) ownProofs.delete(key);
    // A lock that is left behind still needs the proof, by which others can prove its holder dead.
    if (this.#users === 0) proof.close();
  }
}
