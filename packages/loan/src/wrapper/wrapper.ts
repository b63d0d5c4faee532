/**
 * Gets an extension into an hg, and into each hg that it or a script starts, with no change to any
 * configuration file. A private folder holds the extension, and a script named `hg` that loads it.
 * That folder goes first on `PATH`. Wrappers nest: the inner one runs the outer, while that lasts.
 *
 * An hg that is called by its full path gets the extension only if the user's hgrc includes
 * `$HGKIT_RC`. No variable can do it alone: `HGRCPATH` changes which settings hg reads and in what
 * order, and `PYTHONPATH` changes a script's other programs. `windows.ts` has what differs there.
 */

import fs from "node:fs";
import { delimiter, join } from "node:path";
import {
  chgServerScript,
  chgSocketIn,
  type Environment,
  type FolderOptions,
  findPrograms,
  IS_WINDOWS,
  makePrivateFolder,
  removeFolder,
  searchPathIn,
  withChgSocketIn,
  writePackage,
} from "@hgkit/hg";
import { after, isAlive, processFacts, quietly, succeeds } from "@hgkit/system";
import { hgrcOf, retireHgrc, writeHgrc } from "./included-hgrc.ts";
import { nameOf, shellScript, startingIn, visitsVariable } from "./scripts.ts";
import { reachOnWindows } from "./windows.ts";
import WRAPPED_SOURCE from "./wrapped.py?raw";

/** An hg that can't load the extension must not wait for its own lender. `wrapped.py` undoes this. */
const NO_WAITING = ["--config", "ui.timeout=00"];
const FIRST_RETRY_MS = 100;

export interface WrapperOptions extends FolderOptions {
  /** The full path of the hg to wrap. */
  readonly hg: string;
  /** The environment that the wrapper's variables will be added to. */
  readonly env: Environment;
  /** The extension: the source of each file of a Python package, by name. */
  readonly extension: Readonly<Record<string, string>>;
}

export class Wrapper {
  readonly folder: string;
  /** What the wrapper runs. To start it directly saves a shell. */
  readonly command: string[];
  /** What that needs in its environment, besides `variables`. */
  readonly startVariables: Record<string, string> = {};
  /** What to add to the environment, so that `hg`, `$HG` and `chg` load the extension. */
  readonly variables: Record<string, string> = {};

  constructor(options: WrapperOptions) {
    const { hg, env, extension } = options;
    const folder = makePrivateFolder(options);
    this.folder = folder;
    this.command = [hg];
    try {
      writePackage(join(folder, "extension"), extension);
      if (IS_WINDOWS) Object.assign(this.variables, reachOnWindows(folder, hg, env));
      else this.#putInFrontOfHg(options);
    } catch (error) {
      removeFolder(folder);
      throw options.failure("write hg's extension in", folder, error);
    }
  }

  #putInFrontOfHg(options: WrapperOptions): void {
    const { folder } = this;
    const extensions = [
      `${nameOf(folder)}_wrapped=${join(folder, "wrapped.py")}`,
      `${nameOf(folder)}_extension=${join(folder, "extension")}`,
    ];
    const flags = extensions.flatMap((each) => ["--config", `extensions.${each}`]);
    const [pathName, searchPath] = searchPathIn(options.env);
    this.command.push(...flags, ...NO_WAITING);
    this.startVariables[visitsVariable(folder, "hg")] = "1";
    this.variables[pathName] = folder + delimiter + searchPath;
    this.variables.HG = join(folder, "hg");
    this.variables.HGKIT_RC = hgrcOf(folder);
    fs.writeFileSync(join(folder, "wrapped.py"), WRAPPED_SOURCE);
    fs.mkdirSync(startingIn(folder));
    this.#writeScripts(options, flags);
    writeHgrc(folder, extensions, options.env.HGKIT_RC);
  }

  #writeScripts({ hg, env }: WrapperOptions, flags: string[]): void {
    const { folder } = this;
    const onPath = findPrograms("hg", env);
    const write = (name: string, text: string) =>
      fs.writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o700 });
    const forClients = [...flags, ...NO_WAITING];
    write("hg", shellScript("hg", folder, [...new Set([hg, ...onPath])], forClients));
    const chgs = findPrograms("chg", env);
    if (chgs.length > 0) write("chg", shellScript("chg", folder, chgs, forClients));
    // Without this variable, chg starts its server through $HG, which is ours now. The user's own
    // stays, so that a job which outlives our folder can still start one.
    if (!env.CHGHG) {
      write("chg-server", chgServerScript(folder, env.HG || onPath[0] || "hg", flags));
      this.variables.CHGHG = join(folder, "chg-server");
      this.variables.CHGSOCKNAME = chgSocketIn(folder);
    }
    Object.assign(this.startVariables, withChgSocketIn(folder, { ...env, ...this.variables }));
  }
}

/**
 * Removes a wrapper's folder. An hg that is just starting would then fail to load the extension, and
 * so give up on any busy lock. While there is one, the folder stays, and this tries again later.
 */
export function removeWrapper(folder: string, retryMs = FIRST_RETRY_MS): void {
  const starting = startingIn(folder);
  for (const pid of quietly(() => fs.readdirSync(starting)) ?? [])
    if (!isAlive(Number(pid)) || processFacts(Number(pid))?.zombie)
      quietly(() => fs.unlinkSync(join(starting, pid)));
  // Either this fails, or a script that comes now finds that the wrapper has ended.
  if (succeeds(() => fs.rmdirSync(starting)) || !fs.existsSync(starting)) {
    // The watchdog of `lock run` may have been here first.
    if (fs.existsSync(folder)) retireHgrc(folder);
    removeFolder(folder);
  } else {
    after(retryMs, () => removeWrapper(folder, retryMs * 2));
  }
}
