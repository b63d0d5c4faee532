import type { WitnessOptions } from "@hgkit/lock";
import type { lending } from "@hgkit/repo";

export type Loan = InstanceType<ReturnType<typeof lending>["Loan"]>;

/**
 * The witness that a command runs under. Its proofs, sockets or an etcd lease, show others that the
 * locks' holder lives. The watchdog process and the command share them.
 */
export interface Cover {
  readonly settings: WitnessOptions;
  /** For each lock: the proof's name, and the descriptor that keeps a local one alive. */
  readonly proofs: readonly { path: string; name: string; fd?: number | undefined }[];
  /** Aborts when the proof may have run out, and the command must stop. */
  readonly lost: AbortSignal;
}

/**
 * The watchdog's exit code for a lost lease. It renews the lease too, and may be the first to find
 * it gone.
 */
export const LEASE_LOST = 75;
