export type { Bytes, HgOptions, HgProgress, HgPrompt, HgResult } from "./caller/options.ts";
export type { FileStatus, StatusOptions } from "./questions/status.ts";
