/**
 * On Windows a command goes through `cmd.exe`. A batch file has no other way to run. Also, Node's
 * direct child dies with Node. When that child is `cmd.exe`, the command's process tree stays whole
 * for the watchdog to find.
 *
 * `cross-spawn` doesn't fit: it escapes an argument to be parsed once, and a batch file's `%*`
 * parses it again. Here an argument stays inside quotes however often it is parsed.
 */

import { statSync } from "node:fs";
import { delimiter, extname, join, resolve } from "node:path";
import { ignore } from "@hgkit/system";

const MAX_LINE_LENGTH = 8000;

/** The words to start `cmd.exe` with, verbatim; undefined if the program must be started itself. */
export function throughCmd([name = "", ...args]: string[]): string[] | undefined {
  const program = find(name);
  if (program === undefined) return undefined;
  const words = [program, ...args];
  const line = words.map(quoted).join(" ");
  const isBatch = /\.(bat|cmd)$/i.test(program);
  const obstacle = [
    /[\r\n]/.test(line) && "a line end in an argument",
    isBatch && line.includes("%") && 'a "%" in an argument, which a batch file would expand',
    line.length > MAX_LINE_LENGTH && `more than ${MAX_LINE_LENGTH} characters`,
    process.cwd().startsWith("\\\\") && "a network path as the current folder",
  ].find(Boolean);
  if (obstacle && isBatch) throw new Error(`cmd.exe can't be given ${obstacle}`);
  if (obstacle) return undefined;
  const cmd = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "cmd.exe");
  return [cmd, "/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`];
}

function quoted(word: string): string {
  if (/^[\w./:@+-]+$/.test(word)) return word;
  const inner = word.replace(/(\\*)("|$)/g, "$1$1$2$2");
  // An empty expansion after each "%" keeps it from opening a variable's name.
  return `"${inner.replaceAll("%", "%%cd:~,%")}"`;
}

/** Searches as `cmd.exe` does, so that `npm` is `npm.cmd`. */
function find(name: string): string | undefined {
  const folders = /[\\/:]/.test(name) ? [""] : ["", ...(process.env.PATH ?? "").split(delimiter)];
  const runnable = [".com", ".exe", ".bat", ".cmd"];
  const endings = runnable.includes(extname(name).toLowerCase()) ? [""] : runnable;
  return folders
    .flatMap((folder) => endings.map((end) => resolve(folder.replaceAll('"', ""), name + end)))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch (error) {
    ignore(error);
    return false;
  }
}
