// What sibling packages may use: the public entry, and the text half of editing.

export { applyEdit, type ConfigEdit } from "./editing/edit.ts";
export { includerOf, managedFileOf } from "./layers/managed.ts";
export * from "./public.ts";
/** @internal Users may not have Node's types, which that file needs. */
export { decodeAs, hgsEncoding } from "./syntax/decode.ts";
export { parseSetting, parseSettingName } from "./syntax/setting.ts";
/** @internal */
export { windowsEncoding } from "./system/code-page.ts";
export { EncodingError, warning } from "./system/errors.ts";
export { Host } from "./system/host.ts";
export { checkVersion, hasNewer } from "./system/versions.ts";
export { isSecretName, withoutSecrets } from "./values/urls.ts";
