/** What sibling packages may use. */

/** @internal */
export { findHg, lending } from "./hg.ts";
export * from "./public.ts";
export { whySkipped } from "./subrepositories.ts";
export { withTimeoutsIfReadable } from "./timeouts.ts";
export { witnessSettings } from "./witness-settings.ts";
