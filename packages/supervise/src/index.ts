export type { Ending } from "./child.ts";
export { runUnderOurLocks, runWitnessed } from "./protection.ts";
export { sharedPause } from "./shared-pause.ts";
export { Supervisor } from "./supervisor.ts";
