/**
 * Starts hg on Windows, with our extension.
 *
 * It is started by `cmd.exe`, which can run an `hg.bat`, and whose child outlives us as ours wouldn't. The
 * arguments go in a file, since `cmd.exe` would expand them, and hg would drop some of their characters.
 */

import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import fs from "node:fs";
import { createServer, type Socket } from "node:net";
import { basename, join } from "node:path";
import { ignore, quietly } from "@hgkit/system";
import type { Environment } from "../launch/environment.ts";
import {
  type FolderOptions,
  makePrivateFolder,
  removeFolder,
  writePackage,
} from "../launch/private-folder.ts";
import { variableIn } from "../launch/windows.ts";
import { WINDOWS_PACKAGE } from "./restart/sources.ts";

const COMMAND =
  '""%HGKIT_PROGRAM%" --config "extensions.hgkit_start=$HGKIT_START/extension" hgkit-failed-to-start"';

interface Terms extends Pick<FolderOptions, "fallback" | "failure"> {
  readonly command: readonly string[];
  readonly cwd: string;
  readonly env: Environment;
}

/** Writes the extension as a folder of that path. */
export function writeWindowsExtension(path: string): void {
  writePackage(path, WINDOWS_PACKAGE);
}

export class WindowsStart {
  readonly child: ChildProcess;
  isCancelled = false;
  readonly #request: string;
  #connection: Socket | undefined;

  /** `onPid` hears hg's own. */
  constructor(terms: Terms, stdio: SpawnOptions["stdio"] & {}, onPid: (pid: number) => void) {
    const [program = "", ...args] = terms.command;
    if (args.some((arg) => arg.includes("\0"))) throw new TypeError("an argument has null bytes");
    const { cwd, env } = terms;
    const folder = makePrivateFolder({ ...terms, purpose: "start" });
    const pipe = `\\\\.\\pipe\\${basename(folder)}`;
    const server = createServer((connection) => {
      this.#connection = connection.on("error", ignore).unref();
      connection.once("data", (pid) => {
        // hg has loaded the extension, so one that outlives us leaves nothing behind.
        removeFolder(folder);
        onPid(Number(pid));
      });
      if (this.isCancelled) connection.write(".");
    });
    const cleanUp = () => {
      server.close();
      removeFolder(folder);
    };
    this.#request = join(folder, "request.json");
    try {
      const isUtf8 = env.HGENCODING === "utf-8";
      // Until the extension has taken over, hg reads no settings, and keeps to the code page.
      const ours: Environment = { HGRCPATH: join(folder, "none"), HGRCSKIPREPO: "1" };
      if (isUtf8) ours.HGENCODING = undefined;
      const users = (name: string) =>
        variableIn(env, name === "HGENCODING" ? "HGKIT_USERS_ENCODING" : name);
      const variables = Object.fromEntries(
        Object.entries(ours).map(([name, value]) => [name, [value, users(name)]]),
      );
      writeWindowsExtension(join(folder, "extension"));
      fs.writeFileSync(this.#request, JSON.stringify({ args, cwd, pipe, variables, isUtf8 }));
      server.on("error", ignore).listen({ path: pipe, exclusive: true }).unref();
      this.child = spawn(
        join(process.env.SystemRoot ?? "C:\\Windows", "System32", "cmd.exe"),
        ["/d", "/v:off", "/s", "/c", COMMAND],
        {
          // cmd.exe can't start in a network folder. The extension goes there itself.
          cwd: cwd.startsWith("\\\\") ? process.env.SystemRoot : cwd,
          env: { ...env, ...ours, HGKIT_PROGRAM: program, HGKIT_START: folder },
          stdio,
          windowsHide: true,
          windowsVerbatimArguments: true,
        },
      );
      this.child.on("exit", cleanUp).on("error", cleanUp);
    } catch (error) {
      cleanUp();
      throw error;
    }
  }

  /** hg rolls back, or doesn't begin. */
  cancel(): void {
    this.isCancelled = true;
    quietly(() => fs.unlinkSync(this.#request));
    this.#connection?.write(".");
  }
}
