/**
 * On Windows, a script in front of hg would end a batch file that calls it, and `spawn` wouldn't find it.
 * So there `HGRCPATH` loads an extension, which hides that variable from hg and adds the borrower.
 */

import { delimiter, dirname, join } from "node:path";
import { type Environment, variableIn, writeWindowsExtension } from "@hgkit/hg";
import { hgrcOf, writeHgrc } from "./included-hgrc.ts";
import { nameOf } from "./scripts.ts";

/** Gives the variables by which an hg finds it. */
export function reachOnWindows(
  folder: string,
  hg: string,
  env: Environment,
): Record<string, string> {
  // hg can't load an extension by a path that isn't ASCII, unless a variable holds it.
  const variable = nameOf(folder).toUpperCase();
  writeWindowsExtension(join(folder, "windows"));
  writeHgrc(folder, [`hgkit_start = $${variable}/windows`], undefined);
  const outer = variableIn(env, "HGRCPATH");
  const isNested = outer !== undefined && outer === env.HGKIT_HGRCPATH;
  // The user's files follow ours, for a job that outlives the loan.
  const path = [hgrcOf(folder), outer ?? usualFiles(hg, env)]
    .flat()
    .filter(Boolean)
    .join(delimiter);
  return {
    [variable]: folder,
    HG: hg,
    HGRCPATH: path,
    HGKIT_RC: hgrcOf(folder),
    HGKIT_HGRCPATH: path,
    ...(!isNested && { HGKIT_USERS_HGRCPATH: JSON.stringify(outer ?? null) }),
  };
}

function usualFiles(hg: string, env: Environment): string[] {
  const inside = (folder: string | undefined, ...names: string[]) =>
    folder ? names.map((name) => join(folder, name)) : [];
  const programData = variableIn(env, "PROGRAMDATA");
  const homes = new Set([variableIn(env, "HOME"), variableIn(env, "USERPROFILE")]);
  return [
    ...inside(dirname(hg), "mercurial.ini", "hgrc.d"),
    ...inside(programData && join(programData, "Mercurial"), "hgrc.d", "mercurial.ini", "hgrc"),
    ...[...homes].flatMap((home) => inside(home, "mercurial.ini", ".hgrc")),
  ];
}
