/**
 * What the socket and the lease have in common: each proves us alive, and judges others' proofs.
 */
import type { WitnessVerdict } from "@hgkit/lock";
import type { Notes } from "./notes.ts";
import type { OwnProof } from "./own-proof.ts";
import type { Cluster } from "./settings.ts";

/** No method waits. Whatever takes time goes on in the helper thread. */
export interface Witness {
  /**
   * Our own proof of life for locks in this folder, or why there is none. In that case `onChange`
   * may be called later, when it is worth asking again.
   */
  prove(notes: Notes, onChange: () => void): OwnProof | NoProof;
  /** Is the maker of that proof alive, dead, or can't you tell? */
  ask(
    proof: string,
    notes: Notes,
    before: Finding | undefined,
    then: (found: Finding) => void,
  ): void;
}

export interface NoProof {
  /**
   * Why we have no proof.
   * - `disk`: none can be made here.
   * - `asking`: etcd's answer is still to come.
   * - `silent`: etcd didn't answer, or failed in a way that may pass.
   * - `absent`: nothing listens at etcd's address.
   * - `refused`: waiting won't help.
   */
  readonly reason: "disk" | "asking" | "silent" | "absent" | "refused";
  readonly why: string;
}

export interface Finding extends WitnessVerdict {
  /** The etcd that answered. One lease may stand for the locks of several repositories. */
  readonly cluster?: Cluster | undefined;
  /** Whether the proof's files may be removed, once no lock is bound to them. */
  readonly isOver?: boolean;
  /** For a holder that is stopping: when it is sure to have stopped. */
  readonly stoppedAt?: number;
}
