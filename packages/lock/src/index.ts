/** What sibling packages may use: the public entry, and the parts other locks are built from. */

export { WATCHDOG_TITLE } from "./break.ts";
export type { LockStats } from "./file-system.ts";
export { runHolding } from "./handle.ts";
export { DEFAULT_TIMEOUT_MS } from "./patience.ts";
export { printable } from "./printable.ts";
export { processStat } from "./process-info.ts";
export * from "./public.ts";
export { sleepSync } from "./sleep.ts";
export { describeError, errorCode } from "./system-error.ts";
