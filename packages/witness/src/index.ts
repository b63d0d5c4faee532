/** Importing this plugs witnesses into `lock`. */
import { plugInWitnesses } from "@hgkit/lock";
import { Inquiry, WitnessedLock } from "./lazy.ts";

plugInWitnesses({
  lock: (path, options) => new WitnessedLock(path, options),
  inquiry: (options, onAnswer) => new Inquiry(options, onAnswer),
});

export * from "@hgkit/lock/public";
export { Adopter, disown, holderUnder, Inquiry, OwnProof, ownProofOf } from "./lazy.ts";
