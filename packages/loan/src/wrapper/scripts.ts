/** The scripts that stand in for `hg` and `chg`. */

import { basename, join } from "node:path";
import { exportChgSocketIn } from "@hgkit/hg";
import { quoteForSh } from "@hgkit/system";

/** Has a file, named for its PID, for each hg that has got the flags and has yet to load the extension. */
export const startingIn = (folder: string) => join(folder, "starting");

/** Starts the names of a wrapper's extensions and variables, so that wrappers can nest. */
export const nameOf = (folder: string) => basename(folder).replace(/\W/g, "_");

export const visitsVariable = (folder: string, program: string) =>
  `${nameOf(folder)}_${program}_visits`;

/**
 * The hg that we wrap may be a script or a version manager's shim, which runs the `hg` on `PATH`.
 * That is now this wrapper. So it counts its visits in a variable, and each time goes on to the next
 * hg. The real one takes that variable away. One that has gone, as an outer wrapper may, is passed over.
 */
export function shellScript(
  program: string,
  folder: string,
  paths: readonly string[],
  flags: readonly string[],
): string {
  const counter = visitsVariable(folder, program);
  const [starter, starting] = [`${nameOf(folder)}_starting`, quoteForSh(startingIn(folder))];
  const entry = quoteForSh(`:${folder}:`);
  const runIfThere = (path: string) =>
    `[ -x ${quoteForSh(path)} ] && exec ${quoteForSh(path)} "$@"`;
  return [
    `has_ended() { export ${starter}="\${${starter}:-$$}"; ! true 2>/dev/null >${starting}/"$${starter}" && [ ! -d ${starting} ]; }`,
    // The first two take no further argument. One is the form that an ssh server uses.
    'if [ "$3 $4" = "serve --stdio" ] || [ "$*" = --kill-chg-daemon ] || has_ended; then',
    "  rest=:$PATH:",
    `  case $rest in *${entry}*) rest=\${rest%%${entry}*}:\${rest#*${entry}} ;; esac`,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: This is the shell's syntax.
    "  rest=${rest#:}; PATH=${rest%:}",
    ...paths.map((path) => `  ${runIfThere(path)}`),
    "fi",
    exportChgSocketIn(folder),
    'export HGKIT_STARTED_IN="$PWD"',
    // A chg server gets the flags from its client, or not at all.
    `case "$1 $2 $3 $4" in serve*" --cmdserver chgunix"*) ;; *) set -- ${flags.map(quoteForSh).join(" ")} "$@" ;; esac`,
    ...paths.map(
      (path, place) =>
        `[ "\${${counter}:-0}" = ${place} ] && export ${counter}=${place + 1} && ${runIfThere(path)}`,
    ),
    `echo "${program} is not on PATH" >&2; exit 127`,
  ].join("\n");
}
