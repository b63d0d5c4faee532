export type { Ending } from "./child.ts";
export type { Cover, SharedProof } from "./cover.ts";
export { crowd } from "./crowd.ts";
export { Supervisor } from "./supervisor.ts";
