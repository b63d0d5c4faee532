import { ignore } from "@hgkit/system";
import { decode, encodingOnWindows } from "../syntax/decode.ts";
import { isComment } from "../syntax/scan.ts";
import { trimmed } from "../syntax/space.ts";
import { ConfigEditError, ConfigError, quoted } from "../system/errors.ts";
import { type ConfigOptions, checkSize, Host } from "../system/host.ts";
import { RawLines } from "./lines.ts";
import { type Entry, outline } from "./outline.ts";

/** A change to one setting. */
export interface ConfigEdit {
  readonly section: string;
  readonly name: string;
  /** The new value; null removes the file's assignments. */
  readonly value: string | null;
}

const INDENT = "    ";

/** Gives a file's bytes with one setting changed and every other byte as it was. */
export function applyEdit(
  bytes: Uint8Array,
  edit: ConfigEdit,
  path: string,
  options: ConfigOptions,
): Uint8Array {
  const { section, name, value } = edit;
  const refusal = (reason: string) =>
    new ConfigEditError(`cannot change ${quoted(`${section}.${name}`)}: ${reason}`, path);
  const objection = value === null ? undefined : objectionTo(section, name, value);
  if (objection) throw refusal(objection);

  const found = decode(bytes, path, options);
  const encoding = encodingOnWindows(`${section} ${name} ${value}`, bytes, found, options);
  const decoded = encoding ? { ...found, encoding } : found;
  const before = outline(decoded.pieces, path);
  const file = new RawLines(bytes, decoded, path, new Host(options).isWindows ? "\r\n" : "\n");
  const isTarget = (entry: Entry) =>
    entry.section === section &&
    entry.name === name &&
    (entry.kind === "item" || entry.kind === "unset");
  const last = before.findLast(isTarget);
  if (value === null) {
    for (const entry of before)
      if (isTarget(entry) && entry.kind === "item") removeLines(file, entry);
  } else if (last?.kind !== "item") {
    addItem(file, before, section, `${name} =${spaced(value)}`);
  } else if (last.value !== value) {
    replaceValue(file, last, value);
  }

  // Whatever the checks above missed, such as a character the encoding lacks, shows here.
  const edited = file.bytes();
  checkSize(edited.length, path);
  const after = outlineIfValid(() => decode(edited, path, options).pieces, path);
  const others = (entries: Entry[]) =>
    JSON.stringify(
      entries
        .filter((entry) => entry.kind !== "section" && !isTarget(entry))
        .map((entry) => [entry.kind, entry.section, entry.name, entry.value]),
    );
  const result =
    after?.findLast((entry) => isTarget(entry) && entry.kind === "item")?.value ?? null;
  if (after && result === value && others(after) === others(before)) return edited;
  throw refusal(`it wouldn't read back the same in this file's encoding, ${decoded.encoding}`);
}

function objectionTo(section: string, name: string, value: string): string | undefined {
  if (typeof value !== "string") return "the value must be a string, or null to unset";
  if (`${section}${name}${value}`.includes("\0")) return "it contains a NUL character";
  if (value.includes("\r")) return "a value can't contain a carriage return";
  const lines = value.split("\n");
  if (lines.some((line) => line !== trimmed(line))) {
    return "hg would drop the white space at the start or end of a line of the value";
  }
  if (lines.includes("", 1)) return "an empty line would end the value";
  const text = `${section === "" ? "" : `[${section}]\n`}${name} =${spaced(value)}`;
  const entries = outlineIfValid(() => [text], "")?.filter(({ kind }) => kind !== "section") ?? [];
  const [entry] = entries;
  const isFaithful = entries.length === 1 && entry?.section === section && entry.name === name;
  return isFaithful ? undefined : "hg wouldn't read that as a section and a name";
}

function outlineIfValid(read: () => readonly string[], path: string): Entry[] | undefined {
  try {
    return outline(read(), path);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return ignore(error);
  }
}

/** The value as it follows `=`. Indenting its further lines is what keeps them text. */
function spaced(value: string, gap = " "): string {
  const lead = value === "" || value.startsWith("\n") ? "" : gap;
  return lead + value.replaceAll("\n", `\n${INDENT}`);
}

/** Comments between continuation lines stay. */
function removeLines({ lines }: RawLines, { firstLine, lastLine }: Entry): void {
  for (let index = firstLine - 1; index < lastLine; index++) {
    if (!isComment(lines[index]?.charCodeAt(0) ?? 0)) lines[index] = "";
  }
}

function replaceValue(file: RawLines, entry: Entry, value: string): void {
  const old = file.lines[entry.firstLine - 1] ?? "";
  const [, lead = "", gap = ""] = /^([^=]*=)([ \t]*)/.exec(old) ?? [];
  const ending = old.slice(old.search(/[\r\n]|$/));
  const usualGap = gap || (entry.value.split("\n", 1)[0] === "" && lead.endsWith(" =") ? " " : "");
  removeLines(file, entry);
  file.lines[entry.firstLine - 1] = lead + file.raw(spaced(value, usualGap)) + ending;
}

/** After the section's last statement, so that the new item overrides the others there. */
function addItem(file: RawLines, entries: Entry[], section: string, item: string): void {
  const { lines } = file;
  const anchor = entries.findLast((entry) => entry.section === section);
  const needsHeader = !anchor && section !== "";
  const index = needsHeader ? lines.length : (anchor?.lastLine ?? 0);
  const previous = lines[index - 1] ?? "\n";
  const finishPrevious = /[\r\n]$/.test(previous) ? "" : "\n";
  const header = needsHeader ? `${trimmed(previous) === "" ? "" : "\n"}[${section}]\n` : "";
  lines.splice(index, 0, file.raw(`${finishPrevious}${header}${item}\n`));
}
