/** What sibling packages may use. */
export * from "./public.ts";
export { withTimeoutsIfReadable } from "./timeouts.ts";
export { witnessSettings } from "./witness-settings.ts";
