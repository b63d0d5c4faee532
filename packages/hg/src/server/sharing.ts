/** Which commands need a server, and which can share one. */

import type { Caller } from "../caller/caller.ts";

/** hg tells of progress and prompts only through a server. */
export function needsServer({ options }: Caller): boolean {
  return !!(options.onProgress || options.onPrompt);
}

/** A server gets the arguments with a NUL between them, and takes an empty text for none. */
export function canBeSent(args: readonly string[]): boolean {
  return !(args.length === 1 && args[0] === "") && !args.some((arg) => arg.includes("\0"));
}

/** Options that hg reads only as it starts, or whose effect would stay for later commands. */
const OPTIONS_OF_A_PROCESS =
  /^(-R|--(rep|cwd|encoding|config-|debugger|profile|time|stdio|cmdserver|daemon))/;
/** hg reads these sections anew for each command. An alias or an extension's setting, it doesn't. */
const SETTINGS_OF_A_COMMAND =
  /^\s*(ui|hooks|paths|auth|phases|diff|merge(-tools|-patterns)?|commands|web|hostsecurity|http_proxy)\./;

/** Whether a server that has run, or will run, other commands can run this one as a new hg would. */
export function canShareServer(args: readonly string[]): boolean {
  const isForAProcess = (arg: string, place: number) => {
    const setting = args[place - 1] === "--config" ? arg : /^--config=(.*)/s.exec(arg)?.[1];
    if (setting !== undefined) return !SETTINGS_OF_A_COMMAND.test(setting);
    return OPTIONS_OF_A_PROCESS.test(arg) || arg.endsWith("/dev/stdin");
  };
  return args[0] !== "serve" && !args.some(isForAProcess);
}
