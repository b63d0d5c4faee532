export type { Ending } from "./child.ts";
export { crowd } from "./shared-pause.ts";
export type { Cover, SharedProof } from "./shared-witness.ts";
export { Supervisor } from "./supervisor.ts";
