export type { Bytes, HgOptions, HgProgress, HgPrompt, HgResult } from "./caller/options.ts";
export type { HgFailureReason } from "./failure.ts";
export type { AnnotatedLine } from "./questions/annotate.ts";
export type { CatOptions } from "./questions/cat.ts";
export type { FileChange } from "./questions/changes.ts";
export type { Conflict, ConflictSides } from "./questions/conflicts.ts";
export type { LogOptions } from "./questions/log.ts";
export type { FileStatus, StatusOptions } from "./questions/status.ts";
