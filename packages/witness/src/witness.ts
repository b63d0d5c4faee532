/** What the socket and the lease have in common: each proves us alive, and judges others' proofs. */
import type { Testimony } from "@hgkit/lock";
import type { Notes } from "./notes.ts";
import type { OwnProof } from "./own-proof.ts";

/** No method waits. Whatever takes time goes on in the helper thread. */
export interface Witness {
  /** Our own proof for locks in this folder, or why there is none. `onChange` may follow a lack. */
  prove(notes: Notes, onChange: () => void): OwnProof | Lack;
  /** Is the maker of that proof alive, dead, or can't you tell? */
  ask(
    proof: string,
    notes: Notes,
    before: Finding | undefined,
    then: (found: Finding) => void,
  ): void;
}

export interface Lack {
  /** `disk`: none can be had here. `refused`: waiting won't help. `absent`: nothing listens. */
  readonly lack: "disk" | "asking" | "silent" | "absent" | "refused";
  readonly why: string;
}

export interface Finding extends Testimony {
  /** Whether its files may go, once no lock is bound to them. */
  readonly isOver?: boolean;
  /** For a holder that is stopping: when it is sure to have stopped. */
  readonly stoppedAt?: number;
}
