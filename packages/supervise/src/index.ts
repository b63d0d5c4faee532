export type { Ending } from "./child.ts";
export { sharedPause } from "./shared-pause.ts";
export type { SharedProof, SharedWitness } from "./shared-witness.ts";
export { Supervisor } from "./supervisor.ts";
