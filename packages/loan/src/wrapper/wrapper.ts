/**
 * Gets an extension into an hg, and into each hg that it or a script starts, with no change to any
 * configuration file. A private folder holds the extension, and a script named `hg` that loads it.
 * That folder goes first on `PATH`. Wrappers nest: the inner one runs the outer, while that lasts.
 *
 * No variable can do this for an hg that is called by its full path. `HGRCPATH` changes which
 * settings hg reads and in what order, and `PYTHONPATH` changes a script's other programs.
 */

import fs from "node:fs";
import { basename, delimiter, join } from "node:path";
import {
  chgServerScript,
  chgSocketIn,
  type Environment,
  exportChgSocketIn,
  type FolderOptions,
  findPrograms,
  makePrivateFolder,
  removeFolder,
  searchPathIn,
  withChgSocketIn,
} from "@hgkit/hg";
import { quoteForSh } from "@hgkit/system";
import WRAPPED_SOURCE from "./wrapped.py?raw";

const IS_WINDOWS = process.platform === "win32";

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
  readonly startVariables: Record<string, string>;
  /** What to add to the environment, so that `hg`, `$HG` and `chg` load the extension. */
  readonly variables: Record<string, string>;

  constructor(options: WrapperOptions) {
    const { hg, env, extension } = options;
    const folder = makePrivateFolder(options);
    const inFolder = (name: string) => join(folder, name);
    // Names of its own, so that an hg can load the extensions of several wrappers.
    const flags = [
      ["--config", `extensions.${nameOf(folder)}_wrapped=${inFolder("wrapped.py")}`],
      ["--config", `extensions.${nameOf(folder)}_extension=${inFolder("extension")}`],
    ].flat();
    const [pathName, searchPath] = searchPathIn(env);
    const script = inFolder(IS_WINDOWS ? "hg.cmd" : "hg");
    this.folder = folder;
    this.command = [hg, ...flags];
    this.startVariables = { [visitsVariable(folder, "hg")]: "1" };
    this.variables = { [pathName]: folder + delimiter + searchPath, HG: script };
    try {
      fs.writeFileSync(inFolder("wrapped.py"), WRAPPED_SOURCE);
      fs.mkdirSync(inFolder("extension"));
      for (const [name, source] of Object.entries(extension))
        fs.writeFileSync(join(folder, "extension", name), source);
      if (IS_WINDOWS) fs.writeFileSync(script, batchFile(this.command));
      else this.#writeScripts(options, flags);
    } catch (error) {
      removeFolder(folder);
      throw options.failure("write hg's extension in", folder, error);
    }
  }

  #writeScripts({ hg, env }: WrapperOptions, flags: string[]): void {
    const { folder } = this;
    const onPath = findPrograms("hg", env);
    const write = (name: string, text: string) =>
      fs.writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o700 });
    write("hg", scriptFor("hg", folder, [...new Set([hg, ...onPath])], flags));
    const chgs = findPrograms("chg", env);
    if (chgs.length > 0) write("chg", scriptFor("chg", folder, chgs, flags));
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

const nameOf = (folder: string) => basename(folder).replace(/\W/g, "_");
const visitsVariable = (folder: string, program: string) => `${nameOf(folder)}_${program}_visits`;

/**
 * The hg that we wrap may be a script or a version manager's shim, which runs the `hg` on `PATH`.
 * That is now this wrapper. So it counts its visits in a variable, and each time goes on to the next
 * hg. The real one takes that variable away. One that has gone, as an outer wrapper may, is passed over.
 */
function scriptFor(
  program: string,
  folder: string,
  paths: readonly string[],
  flags: string[],
): string {
  const counter = visitsVariable(folder, program);
  const entry = quoted([`:${folder}:`]);
  const runIfThere = (path: string) => `[ -x ${quoted([path])} ] && exec ${quoted([path])} "$@"`;
  return [
    // These take no further argument. The first is the form that an ssh server uses.
    'if [ "$3 $4" = "serve --stdio" ] || [ "$*" = --kill-chg-daemon ]; then',
    "  rest=:$PATH:",
    `  case $rest in *${entry}*) rest=\${rest%%${entry}*}:\${rest#*${entry}} ;; esac`,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: This is the shell's syntax.
    "  rest=${rest#:}; PATH=${rest%:}",
    ...paths.map((path) => `  ${runIfThere(path)}`),
    "fi",
    exportChgSocketIn(folder),
    // A chg server gets the flags from its client, or not at all.
    `case "$1 $2 $3 $4" in serve*" --cmdserver chgunix"*) ;; *) set -- ${quoted(flags)} "$@" ;; esac`,
    ...paths.map(
      (path, place) =>
        `[ "\${${counter}:-0}" = ${place} ] && export ${counter}=${place + 1} && ${runIfThere(path)}`,
    ),
    `echo "${program} is not on PATH" >&2; exit 127`,
  ].join("\n");
}

function quoted(words: readonly string[]): string {
  return words.map(quoteForSh).join(" ");
}

function batchFile(words: readonly string[]): string {
  return `@${words.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ")} %*\r\n`;
}
