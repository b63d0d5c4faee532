/** What sibling packages may use. */
export * from "./public.ts";
