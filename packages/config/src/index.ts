/** What sibling packages may use: the public entry, and the text half of editing. */
/** @internal Users may not have Node's types, which that file needs. */

export { applyEdit, type ConfigEdit } from "./editing/edit.ts";
export * from "./public.ts";
export { decodeAs } from "./syntax/decode.ts";
export { parseSetting, parseSettingName } from "./syntax/setting.ts";
export { warning } from "./system/errors.ts";
export { Host } from "./system/host.ts";
