/** The build loads what is imported through this file only when it is first used. */
export { Adopter, disown, holderUnder } from "./adopt.ts";
export { Inquiry } from "./inquiry.ts";
export { OwnProof, ownProofOf } from "./own-proof.ts";
export { WitnessedLock } from "./witnessed-lock.ts";
