export type { Bytes, HgOptions, HgProgress, HgPrompt, HgResult } from "./options.ts";
export type { FileStatus, StatusOptions } from "./status.ts";
