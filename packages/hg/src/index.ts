export { findProgram, searchPathIn } from "./find.ts";
export { run } from "./run.ts";
