import type { WitnessOptions } from "@hgkit/lock";

/** One lock's proof of life. */
export interface SharedProof {
  readonly path: string;
  readonly name: string;
  /** The descriptor that keeps a local one alive. */
  readonly fd?: number | undefined;
  /** For a borrowed lock: the lender's kind of witness, which takes the place of the settings. */
  readonly witness?: WitnessOptions | undefined;
}

/**
 * The witness that a command runs under. Its proofs, sockets or an etcd lease, show others that the
 * locks' holder lives. The watchdog process and the command share them.
 */
export interface SharedWitness {
  readonly settings: WitnessOptions;
  readonly proofs: readonly SharedProof[];
  /** Aborts when the proof may have run out, and the command must stop. */
  readonly lost: AbortSignal;
  /** etcd's reason for that, if it gave one. */
  whyLost(): string | undefined;
}
