/** What sibling packages may use. */

/** @internal */
export type { History } from "./history/history.ts";
/** @internal */
export { findHg, lending } from "./locking/hg.ts";
/** @internal */
export { openHistory } from "./open.ts";
export * from "./public.ts";
export { withTimeoutsIfReadable } from "./settings/timeouts.ts";
export { witnessSettings } from "./settings/witness-settings.ts";
export { whySkipped } from "./working/subrepositories.ts";
