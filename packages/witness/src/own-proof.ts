import { after, hold, type Lock } from "@hgkit/lock";
import type { Proof } from "./proof.ts";

/** Making a proof takes far longer than a lock, so it outlasts one that another may follow. */
const LINGER_MS = 2000;

/** By what they are for: a folder, or a cluster. */
export const ownProofs = new Map<unknown, OwnProof>();

/** Keeps a proof for as long as any lock is bound to it, and a little longer. */
export class OwnProof {
  readonly onLost = new Set<() => void>();
  /** The folders that have been swept since it was made. */
  readonly swept = new Set<string>();
  #users = 0;
  #wasUsed = true;
  /** Older than the locks that use it, so the end of the process comes to it after them. */
  readonly #atExit: Lock;

  constructor(
    readonly key: unknown,
    readonly proof: Proof,
  ) {
    ownProofs.set(key, this);
    const release = () => {
      this.retire();
      // A lock that is left stale needs it, to be proved dead.
      if (this.#users === 0) proof.close();
    };
    this.#atExit = hold({ path: proof.name, assertHeld() {}, release }, { releaseOnSignal: false });
    this.#linger();
  }

  use(change: 1 | -1 | 0): void {
    this.#users += change;
    this.#wasUsed = true;
  }

  /** Later locks get another. */
  retire(): void {
    if (ownProofs.get(this.key) === this) ownProofs.delete(this.key);
  }

  #linger(): void {
    if (this.#users === 0 && !this.#wasUsed) this.#atExit.release();
    else after(LINGER_MS / 2, () => this.#linger());
    this.#wasUsed = false;
  }
}
