export { Caller, type Ending } from "./caller/caller.ts";
export { Input, isInput } from "./caller/input.ts";
export { chgServerScript, chgSocketIn, exportChgSocketIn, withChgSocketIn } from "./launch/chg.ts";
export { type Environment, plainEnvironment } from "./launch/environment.ts";
export { findPrograms, searchPathIn } from "./launch/find.ts";
export {
  type FolderOptions,
  makePrivateFolder,
  removeFolder,
  sweepFolders,
} from "./launch/private-folder.ts";
export { hasOwnEncoding, isAllAscii, Recoding } from "./launch/recoding.ts";
export { leaveHgToFinish } from "./process/hg-process.ts";
export { runAlone } from "./process/run-alone.ts";
export type * from "./public.ts";
export { parseStatus, statusArguments } from "./questions/status.ts";
export { canShareServer, needsServer, ServerPool } from "./server/pool.ts";
export { canBeSent } from "./server/protocol.ts";
