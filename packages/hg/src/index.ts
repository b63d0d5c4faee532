export { chgServerScript, chgSocketIn, exportChgSocketIn, withChgSocketIn } from "./chg.ts";
export { Dialogue, type Ending } from "./dialogue.ts";
export { type Environment, plainEnvironment } from "./environment.ts";
export { findPrograms, searchPathIn } from "./find.ts";
export { Input, isInput } from "./input.ts";
export {
  type FolderOptions,
  makePrivateFolder,
  removeFolder,
  sweepFolders,
} from "./private-folder.ts";
export { leaveHgToFinish } from "./process.ts";
export type * from "./public.ts";
export { hasOwnEncoding, isAllAscii, Recoding } from "./recoding.ts";
export { runAlone } from "./run.ts";
export { canBeSent } from "./server/exchange.ts";
export { canShareServer, needsServer, ServerPool } from "./server/pool.ts";
export { parseStatus, statusArguments } from "./status.ts";
