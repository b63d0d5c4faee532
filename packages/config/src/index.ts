/** What sibling packages may use: the public entry, and the text half of editing. */
/** @internal Users may not have Node's types, which that file needs. */
export { decodeAs } from "./decode.ts";
export { applyEdit, type ConfigEdit } from "./edit.ts";
export { warning } from "./errors.ts";
export { Host } from "./host.ts";
export * from "./public.ts";
export { parseSetting, parseSettingName } from "./setting.ts";
