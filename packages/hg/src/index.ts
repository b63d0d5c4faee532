export { Caller, type Ending } from "./caller/caller.ts";
export { Input, isInput } from "./caller/input.ts";
export { explainFailure } from "./failure.ts";
export { chgServerScript, chgSocketIn, exportChgSocketIn, withChgSocketIn } from "./launch/chg.ts";
export { type Environment, plainEnvironment } from "./launch/environment.ts";
export { findProgram, findPrograms, searchPathIn } from "./launch/find.ts";
export {
  type FolderOptions,
  makePrivateFolder,
  removeFolder,
  sweepFolders,
  writePackage,
} from "./launch/private-folder.ts";
export { hasOwnEncoding, isAllAscii } from "./launch/recoding.ts";
export { IS_WINDOWS, variableIn } from "./launch/windows.ts";
export type { Command, HgStart, TypedQuestion } from "./process/command.ts";
export { leaveHgToFinish } from "./process/hg-process.ts";
export type * from "./public.ts";
export { askAnnotate } from "./questions/annotate.ts";
export { CatOfMany, CatOfOne, catFlags } from "./questions/cat.ts";
export { askChanges } from "./questions/changes.ts";
export { askConflictSides, askConflicts } from "./questions/conflicts.ts";
export { askLog } from "./questions/log.ts";
export { parseStatus, statusArguments } from "./questions/status.ts";
export type { AskTyped } from "./questions/typed.ts";
export { Runner } from "./runner.ts";
export { writeWindowsExtension } from "./windows/start.ts";
export { WindowsText } from "./windows/text.ts";
