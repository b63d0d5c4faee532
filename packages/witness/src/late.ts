export { Adopter } from "./adopt.ts";
export { ownProofs } from "./own-proof.ts";
export { Session } from "./session.ts";
export { settingsOf } from "./settings.ts";
