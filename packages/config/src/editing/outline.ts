import { scan } from "../syntax/scan.ts";

/** One statement of a file, with the lines it covers. */
export interface Entry {
  readonly kind: "section" | "item" | "unset" | "include";
  readonly section: string;
  readonly name: string;
  readonly value: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** A file's own statements, without following includes. */
export function outline(pieces: readonly string[], path: string): Entry[] {
  const entries: Entry[] = [];
  let section = "";
  const add = (
    kind: Entry["kind"],
    name: string,
    firstLine: number,
    value = "",
    lastLine = firstLine,
  ) => entries.push({ kind, section, name, value, firstLine, lastLine });
  scan(pieces, path, {
    section(name, line) {
      section = name;
      add("section", "", line);
    },
    item: (name, value, firstLine, lastLine) => add("item", name, firstLine, value, lastLine),
    unset: (name, line) => add("unset", name, line),
    include: (target, line) => add("include", "", line, target),
  });
  return entries;
}
