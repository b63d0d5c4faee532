import { join } from "node:path";
import { atExit } from "@hgkit/system";
import type { Caller, Ending } from "../caller/caller.ts";
import { chgSocketIn } from "../launch/chg.ts";
import { makePrivateFolder, removeFolder, writePackage } from "../launch/private-folder.ts";
import { Recoding } from "../launch/recoding.ts";
import { type Command, withOwnLaunch } from "../process/command.ts";
import type { Launch } from "../process/hg-process.ts";
import { SERVER_PACKAGE } from "./extension/sources.ts";
import { MESSAGE_FLAGS } from "./messages.ts";
import { Server } from "./server.ts";
import { needsServer } from "./sharing.ts";

const SERVE = ["serve", "--cmdserver", "pipe"];
const NO_COMPANION = {
  "__init__.py": "def begin(_): pass\ndef end(): return True\ndef reposetup(ui, repo): pass\n",
};

export function serverFlags(caller: Caller): string[] {
  if (!needsServer(caller)) return [];
  const asking = caller.options.onPrompt ? ["--config", "ui.interactive=true"] : [];
  return [...MESSAGE_FLAGS, ...asking];
}

export function startServer(command: Command, caller: Caller): Server {
  const folder = makePrivateFolder({ ...command, purpose: "server" });
  try {
    const server = new Server(withExtensions(command, serverFlags(caller), folder), "extended");
    // hg has loaded the extensions by then, so a server that is killed leaves nothing behind.
    const cleanUp = () => removeFolder(folder);
    void server.greeting.finally(atExit(cleanUp)).finally(cleanUp);
    return server;
  } catch (error) {
    removeFolder(folder);
    throw error;
  }
}

/**
 * For an hg that can't load our extension, as in a sandbox or with no folder to write in. Nothing
 * resets such a server, so it runs one command. Undefined if it can't start either.
 */
export function runOnPlainServer(command: Command, caller: Caller): Promise<Ending | undefined> {
  return withOwnLaunch(command, [...serverFlags(caller), ...SERVE], (launch) =>
    new Server(launch, "plain").run(command, caller),
  );
}

function withExtensions(command: Command, flags: string[], folder: string): Launch {
  const { start, pointer, env, recodeFor } = command;
  const extension = join(folder, "extension");
  writePackage(extension, SERVER_PACKAGE);
  writePackage(join(extension, "companion"), command.companion?.() ?? NO_COMPANION);
  const recoding = recodeFor && new Recoding(recodeFor, { ...command, inside: folder });
  const extensions = [
    "--config",
    `extensions.hgkit_server=${extension}`,
    ...(recoding?.flags ?? []),
  ];
  return {
    ...command,
    command: [start.command[0] as string, ...pointer, ...flags, ...extensions, ...SERVE],
    env: { ...env, ...recoding?.variables, CHGSOCKNAME: chgSocketIn(folder) },
  };
}
