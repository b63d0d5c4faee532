export { Adopter, disown, holderUnder } from "./adopt.ts";
export { Inquiry } from "./inquiry.ts";
export { OwnProof, ownProofOf } from "./own-proof.ts";
export { settingsOf } from "./settings.ts";
export { WitnessedLock } from "./witnessed-lock.ts";
