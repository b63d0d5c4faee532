/** The arguments and the output of `hg status`. */

import { NAME_AS_UTF8 } from "../windows/text.ts";
import { revText } from "./typed.ts";

/** What to compare, and which files to list. Without any, the changes that a commit could take. */
export interface StatusOptions {
  /** Only these files and folders. Each starts at the repository's top folder, or is absolute. */
  paths?: readonly string[];
  /** The files that this revision changed. A merge is compared with its first parent. */
  change?: string | number;
  /** Compares the working directory with this revision, or the first of two with the second. */
  rev?: string | number | readonly [string | number, string | number];
  /** Lists the ignored files too. */
  ignored?: boolean;
  /** Lists the unchanged files too. */
  clean?: boolean;
  /** Lists the files of subrepositories too. */
  subrepos?: boolean;
  /** Lets a revision be a hidden one. */
  hidden?: boolean;
}

/** One file's status. */
export interface FileStatus {
  /** From the repository's top folder, with `/`. */
  readonly path: string;
  /** A `missing` file is tracked, but was deleted without hg. */
  readonly status: "modified" | "added" | "removed" | "missing" | "unknown" | "ignored" | "clean";
  /** The path that it was copied or moved from. */
  readonly source: string | null;
}

const STATUSES: Record<string, FileStatus["status"]> = {
  M: "modified",
  A: "added",
  R: "removed",
  "!": "missing",
  "?": "unknown",
  I: "ignored",
  C: "clean",
};

export function statusArguments(options: StatusOptions): string[] {
  const { change, rev, ignored, clean, subrepos, hidden } = options;
  return [
    "status",
    `-mardu${ignored ? "i" : ""}${clean ? "c" : ""}`,
    "--copies",
    ...(subrepos ? ["--subrepos"] : []),
    ...(hidden ? ["--hidden"] : []),
    // A NUL first and last, so that what a hook or an extension prints falls between two files.
    `--template=\\0{status}\\0{path${NAME_AS_UTF8}}\\0{source${NAME_AS_UTF8}}\\0`,
    ...(change === undefined ? [] : [`--change=${revText(change)}`]),
    ...[rev ?? []].flat().map((each) => `--rev=${revText(each)}`),
  ];
}

export function parseStatus(output: string): FileStatus[] {
  const records = output.matchAll(/\0([MAR!?IC])\0([^\0]+)\0([^\0]*)\0/g);
  return Array.from(records, ([, letter = "", path = "", source]) => ({
    path,
    status: STATUSES[letter] as FileStatus["status"],
    source: source || null,
  }));
}
