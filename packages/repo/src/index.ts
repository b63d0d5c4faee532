/** What sibling packages may use. */

export { activityOf } from "./consistency/processes.ts";
export * from "./public.ts";
/** @internal */
export { findHg } from "./running/start.ts";
export { withTimeoutsIfReadable } from "./settings/timeouts.ts";
export { witnessSettings } from "./settings/witness-settings.ts";
export { whySkipped } from "./working/subrepositories.ts";
