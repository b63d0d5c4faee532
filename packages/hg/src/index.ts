export { type Environment, plainEnvironment } from "./environment.ts";
export { findPrograms } from "./find.ts";
export { removeFolder } from "./private-folder.ts";
export { hasOwnEncoding, isAllAscii, Recoding } from "./recoding.ts";
export { keepOutputOpen, run } from "./run.ts";
export { Wrapper } from "./wrapper.ts";
