/** What sibling packages may use. */

/** @internal */
export { lending } from "./lending/lend.ts";
/** @internal */
export { openHistory } from "./open.ts";
export * from "./public.ts";
/** @internal */
export type { History } from "./reading/history.ts";
/** @internal */
export { findHg } from "./running/command.ts";
export { withTimeoutsIfReadable } from "./settings/timeouts.ts";
export { witnessSettings } from "./settings/witness-settings.ts";
export { whySkipped } from "./working/subrepositories.ts";
