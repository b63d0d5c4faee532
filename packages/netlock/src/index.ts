/** What sibling packages may use. */

export { withHardLinkFor } from "./hard-link/hard-link.ts";
export * from "./public.ts";
