/**
 * A chg that is given our flags starts a server with our extension. That server must end with the
 * extension's folder, so its socket is in there. If a shim chooses another socket, other clients
 * are still refused, since their settings differ.
 *
 * A hook's background job may outlive the folder, so the extension gives hooks the user's socket back.
 */

import { join } from "node:path";
import { quoteForSh } from "@hgkit/system";
import type { Environment } from "./environment.ts";

/** Empty for chg's default. */
const USERS_SOCKET = "HGKIT_USERS_CHG_SOCKET";

export const chgSocketIn = (folder: string) => join(folder, "socket");

export function withChgSocketIn(folder: string, env: Environment): Record<string, string> {
  return { [USERS_SOCKET]: env.CHGSOCKNAME ?? "", CHGSOCKNAME: chgSocketIn(folder) };
}

/** The same as a line of sh. Of scripts that run each other, the first has seen the user's socket. */
export function exportChgSocketIn(folder: string): string {
  const users = `"\${${USERS_SOCKET}-$CHGSOCKNAME}"`;
  return `export ${USERS_SOCKET}=${users} CHGSOCKNAME=${quoteForSh(chgSocketIn(folder))}`;
}

/**
 * Starts the server for a chg that lacks the flags, such as `/usr/bin/chg`. The server gets them
 * only at our socket, which nobody else uses.
 */
export function chgServerScript(folder: string, hg: string, flags: readonly string[]): string {
  const isOurs = `*${quoteForSh(` --address ${chgSocketIn(folder)}`)}*`;
  const addFlags = `set -- ${flags.map(quoteForSh).join(" ")} "$@"`;
  return `case "$*" in ${isOurs}) ${addFlags} ;; esac\nexec ${quoteForSh(hg)} "$@"`;
}
