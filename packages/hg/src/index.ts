export { Caller, type Ending } from "./caller/caller.ts";
export { Input, isInput } from "./caller/input.ts";
export { chgServerScript, chgSocketIn, exportChgSocketIn, withChgSocketIn } from "./launch/chg.ts";
export { type Environment, plainEnvironment } from "./launch/environment.ts";
export { findProgram, findPrograms, searchPathIn } from "./launch/find.ts";
export {
  type FolderOptions,
  makePrivateFolder,
  removeFolder,
  sweepFolders,
} from "./launch/private-folder.ts";
export { hasOwnEncoding, isAllAscii } from "./launch/recoding.ts";
export type { Command, HgStart } from "./process/command.ts";
export { leaveHgToFinish } from "./process/hg-process.ts";
export type * from "./public.ts";
export { CatOfMany, CatOfOne } from "./questions/cat.ts";
export { parseStatus, statusArguments } from "./questions/status.ts";
export { Runner } from "./runner.ts";
export { IS_WINDOWS, variableIn } from "./windows/platform.ts";
export { writeWindowsExtension } from "./windows/start.ts";
export { WindowsText } from "./windows/text.ts";
